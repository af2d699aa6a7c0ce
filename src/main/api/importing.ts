import type { RequestOf } from '../../domain/api.ts';
import { sum } from '../../domain/collections.ts';
import { refuse } from '../../domain/fault.ts';
import { type ImportReport, NO_CORRECTIONS } from '../../domain/import-api.ts';
import { checkSize } from '../../domain/import-limits.ts';
import type { SiteRows } from '../import/compare.ts';
import { Draft } from '../import/draft.ts';
import { exampleFiles } from '../import/example.ts';
import { addEarlierDays } from '../import/example-week.ts';
import { applyChanges, siteRows } from '../import/into-store.ts';
import { type Reader, startReader } from '../import/reader.ts';
import type { Context, Handlers } from './context.ts';
import { isSiteEmpty, undoable } from './site.ts';

type Corrected = Omit<RequestOf<'import.commit'>, 'draft'>;

export function importHandlers(context: Context): Handlers<'import'> {
  const { store, host } = context;
  let current: { draft: number; reader: Reader } | null = null;
  let drafts = 0;

  const newReader = (): Reader => startReader(host.spawnReader, (progress) => host.emit({ type: 'import', progress }));
  const readerOf = (draft: number): Reader => (current?.draft === draft ? current.reader : refuse('import.closed'));

  function close(): void {
    current?.reader.close();
    current = null;
  }

  async function open(reader: Reader, given: RequestOf<'import.open'>['files']): Promise<void> {
    try {
      const files = given.map(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, 'base64') }));
      checkSize(
        files.map(({ name }) => name).join(', '),
        sum(files, ({ bytes }) => bytes.length),
      );
      await reader.call('open', files);
    } catch (error) {
      reader.close();
      throw error;
    }
  }

  async function rowsFor(reader: Reader, { day, corrections }: Corrected): Promise<SiteRows> {
    return siteRows(store.tables, await reader.call('interpret', day, corrections, store.headers.read()));
  }

  async function commit(reader: Reader, request: Corrected): Promise<ImportReport> {
    const { changes, learnt, report } = await reader.call('finish', await rowsFor(reader, request), request.mode);
    undoable(context, 'app.step.import', () => {
      applyChanges(store.tables, changes);
      store.headers.save(learnt);
    });
    reader.close();
    return report;
  }

  return {
    'import.example': async ({ day }) => {
      const draft = new Draft();
      await draft.open(exampleFiles());
      if (!isSiteEmpty(context)) refuse('fault.siteNotEmpty');
      const { changes, report } = draft.finish(
        siteRows(store.tables, draft.interpret(day, NO_CORRECTIONS, {})),
        'merge',
      );
      undoable(context, 'app.step.example', () => {
        applyChanges(store.tables, changes);
        addEarlierDays(store.tables, day);
      });
      return report;
    },
    'import.files': async ({ day, mode, files }) => {
      const reader = newReader();
      await open(reader, files);
      return commit(reader, { day, mode, corrections: NO_CORRECTIONS }).finally(() => reader.close());
    },
    'import.open': async ({ files }) => {
      close();
      const { draft, reader } = (current = { draft: ++drafts, reader: newReader() });
      await open(reader, files);
      return { draft };
    },
    'import.preview': async (request) => {
      const reader = readerOf(request.draft);
      return reader.call('preview', await rowsFor(reader, request), request.mode);
    },
    'import.commit': (request) => commit(readerOf(request.draft), request),
    'import.close': close,
  };
}
