import { read } from '@e965/xlsx';
import { NO_DAY } from '../../src/core/planner.ts';
import { sheetChanges, wordingOf } from '../../src/main/export/wording.ts';
import { DAY, startCore } from './core.ts';

export const CASE_OF = {
  milkrun: 'milkrun-10',
  picking: 'picking-7',
  doors: 'doors-6',
  floor: 'floor-6',
  network: 'network-7',
};

/** What a reader sees on the pages. */
export const printedText = (html) =>
  html
    .slice(html.indexOf('<body'))
    .replaceAll(/<[^>]+>/g, ' ')
    .replaceAll(/\s+/g, ' ');

export const workbookOf = ({ base64 }) => read(base64, { type: 'base64' });

/** The ids of the sheets to print again. */
export function reprinted(planner, input, before, after) {
  const [old, current] = [before, after].map((plan) =>
    wordingOf({ file: { planner, plans: [plan], chosen: 0 }, input }),
  );
  return sheetChanges(old, current).reprint.map(({ id }) => id);
}

/** A core with one of the planner's cases imported and planned. */
export async function plannedCase(planner, name = CASE_OF[planner]) {
  const core = startCore();
  const day = ['floor', 'network'].includes(planner) ? NO_DAY : DAY;
  const call = (method, request = {}) => core.call(method, { planner, day, ...request });
  const options = { iterations: 300, threads: 1 };
  const run = (method, request = {}) =>
    Promise.all([core.until((state) => state === null), call(method, { options, ...request })]);
  await core.importCase(name);
  await run('job.start');
  return {
    core,
    call,
    run,
    draft: () => call('plans.latest'),
    async change(table, cells) {
      const [{ rowId }] = await core.rows(table);
      await core.call('tables.save', { table, rows: [{ rowId, cells }] });
    },
  };
}
