import type { RequestOf } from '../../contract/api.ts';
import { checkSize, type ImportReport, NO_CORRECTIONS, type ScenarioTarget } from '../../contract/import.ts';
import { sum } from '../../core/collections.ts';
import { refuse } from '../../core/fault.ts';
import { plannerNamed } from '../../planners/index.ts';
import type { SiteRows } from '../import/compare.ts';
import { addEarlierDays } from '../import/example-week.ts';
import { exampleFiles } from '../import/example.ts';
import { applyChanges, siteRows } from '../import/into-store.ts';
import { emptyMemory } from '../import/memory.ts';
import { PendingImport } from '../import/pending-import.ts';
import { type Reader, startReader } from '../import/reader.ts';
import type { Context, Handlers } from './context.ts';
import { isSiteEmpty, undoable } from './site.ts';

type Corrected = Omit<RequestOf<'import.commit'>, 'draft'>;

export function importHandlers(context: Context): Handlers<'import'> {
  const { store, host } = context;
  let current: { id: number; reader: Reader } | null = null;
  let imports = 0;

  const newReader = (): Reader => startReader(host.spawnReader, (progress) => host.emit({ type: 'import', progress }));
  const readerOf = (id: number): Reader => (current?.id === id ? current.reader : refuse('import.closed'));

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

  function targetOf(scenario: number): ScenarioTarget {
    const { name, day, planner } = store.scenarios.at(scenario);
    return { name, day, tables: plannerNamed(planner).tables.map((table) => table.name) };
  }

  async function rowsFor(reader: Reader, { day, corrections, scenario }: Corrected): Promise<SiteRows> {
    const memory = store.headers.read();
    if (scenario === undefined) return siteRows(store.tables, await reader.call('interpret', day, corrections, memory));
    const target = targetOf(scenario);
    const needs = await reader.call('interpret', target.day || day, corrections, memory, target);
    const copies = target.tables.map((name) => [name, store.scenarios.rows(scenario, name)]);
    return siteRows(store.tables, needs, Object.fromEntries(copies) as SiteRows);
  }

  async function commit(reader: Reader, request: Corrected): Promise<ImportReport> {
    const { changes, learnt, report } = await reader.call('finish', await rowsFor(reader, request), request);
    undoable(context, 'app.step.import', () => {
      // What is tried in a scenario teaches the real imports nothing.
      if (request.scenario !== undefined)
        return store.scenarios.edit(request.scenario, (copy) => applyChanges(copy, changes));
      applyChanges(store.tables, changes);
      store.headers.save(learnt);
    });
    reader.close();
    return report;
  }

  return {
    'import.example': async ({ day }) => {
      const example = new PendingImport();
      await example.open(exampleFiles());
      if (!isSiteEmpty(context)) refuse('fault.siteNotEmpty');
      const { changes, report } = example.finish(
        siteRows(store.tables, example.interpret(day, NO_CORRECTIONS, emptyMemory())),
        { mode: 'merge' },
      );
      undoable(context, 'app.step.example', () => {
        applyChanges(store.tables, changes);
        addEarlierDays(store.tables, day);
      });
      return report;
    },
    'import.files': async ({ files, ...request }) => {
      const reader = newReader();
      await open(reader, files);
      return commit(reader, { ...request, corrections: NO_CORRECTIONS }).finally(() => reader.close());
    },
    'import.open': async ({ files }) => {
      close();
      const { id, reader } = (current = { id: ++imports, reader: newReader() });
      await open(reader, files);
      return { draft: id };
    },
    'import.preview': async (request) => {
      const reader = readerOf(request.draft);
      return reader.call('preview', await rowsFor(reader, request), request);
    },
    'import.commit': (request) => commit(readerOf(request.draft), request),
    'import.close': close,
    'import.target': ({ scenario }) => targetOf(scenario),
  };
}
