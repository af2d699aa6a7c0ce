import { onTestFinished } from 'vitest';
import { openCore } from '../../src/main/api/core.ts';
import { childProcesses } from '../../src/main/jobs/child-process.ts';
import { caseFiles, described, scratchFolder } from './files.ts';

export const DAY = '2027-03-01';

/** The real core, with the real store and the built solver. `call` adds the day, and throws the faults in English. */
export function startCore(folder = scratchFolder()) {
  let onJob = (_state) => {};
  const core = openCore(folder, {
    spawnSolver: childProcesses('.'),
    spawnReader: childProcesses('.', 'reader'),
    spawnChecker: childProcesses('.', 'checker'),
    emit: (event) => event.type === 'job' && onJob(event.state),
    deliver: async (name, bytes) => ({ kind: 'download', name, base64: bytes.toString('base64') }),
  });
  onTestFinished(() => core.close());

  async function call(method, request = {}) {
    const reply = await core.call(method, { day: DAY, ...request });
    if ('value' in reply) return reply.value;
    throw new Error(reply.failure ?? described(reply.faults).join('\n'));
  }

  const until = (isReached) => new Promise((resolve) => (onJob = (state) => isReached(state) && resolve(state)));
  const importFiles = (files, mode = 'merge') =>
    call('import.files', { mode, files: files.map(({ name, bytes }) => ({ name, base64: bytes.toString('base64') })) });

  return {
    folder,
    call,
    until,
    importFiles,
    close: () => core.close(),
    importCase: (name) => importFiles(caseFiles(name)),
    rows: async (table, day = DAY) =>
      (await call('tables.read', { table, day })).map(({ rowId, cells }) => ({ rowId, ...cells })),
    async plan(options = { iterations: 2000 }) {
      await Promise.all([until((state) => state === null), call('job.start', { planner: 'milkrun', options })]);
      return call('plans.latest', { planner: 'milkrun' });
    },
  };
}
