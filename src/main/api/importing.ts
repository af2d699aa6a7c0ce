import { refuse } from '../../domain/fault.ts';
import { readExample } from '../import/example.ts';
import { importIntoStore } from '../import/into-store.ts';
import { readInput } from '../import/read-input.ts';
import type { Context, Handlers } from './context.ts';
import { isSiteEmpty, undoable } from './site.ts';

export function importHandlers(context: Context): Handlers<'import'> {
  const { tables } = context.store;
  return {
    'import.example': async ({ day }) => {
      const example = await readExample();
      if (!isSiteEmpty(context)) refuse('fault.siteNotEmpty');
      return undoable(context, 'app.step.example', () => importIntoStore(tables, example, day, 'merge'));
    },
    'import.files': async ({ day, mode, files }) => {
      const names = files.map((file) => file.name).join(', ');
      const input = await readInput(
        names,
        files.map(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, 'base64') })),
      );
      return undoable(context, 'app.step.import', () => importIntoStore(tables, input, day, mode));
    },
  };
}
