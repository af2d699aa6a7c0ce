import type { Paste } from '../../src/contract/tables.ts';
import { tableNamed } from '../../src/planners/all/tables.ts';
import { startCore } from './core.ts';
import { textFile } from './files.ts';

type Where = Partial<Paste> & { column?: string; top?: number; scenario?: number };

/** A site of the given CSV texts, with what an editor does to it. */
export async function siteToEdit(files) {
  const site = startCore();
  const load = (texts) => site.importFiles(Object.entries(texts).map(([name, text]) => textFile(`${name}.csv`, text)));
  await load(files);
  const rowOf = async (table, id) => (await site.rows(table)).find((row) => row.id === id).rowId;

  /** With the focus in `column` of the row at `top`. */
  async function planPaste(table, text, { column = '', top = 0, scenario, ...more }: Where = {}) {
    const names = Object.keys(tableNamed(table).columns);
    const over = (await site.call('tables.read', { table, scenario })).map(({ rowId }) => ({ rowId, cells: {} }));
    const columns = names.slice(Math.max(0, names.indexOf(column)));
    return site.call('tables.planPaste', { table, scenario, paste: { text, columns, over: over.slice(top), ...more } });
  }

  return {
    ...site,
    load,
    rowOf,
    planPaste,
    async paste(table, text, where = {}) {
      const plan = await planPaste(table, text, where);
      await site.call('tables.saveValid', { table, rows: plan.rows.filter(({ faults }) => faults.length === 0) });
      return plan;
    },
    add: (table, cells) => site.call('tables.save', { table, rows: [{ rowId: null, cells }] }),
    edit: async (table, id, cells) =>
      (await site.call('tables.saveValid', { table, rows: [{ rowId: await rowOf(table, id), cells }] }))[0],
    remove: async (table, id) => site.call('tables.delete', { table, rowIds: [await rowOf(table, id)] }),
    /** Each row as the named cells with spaces between them. */
    lines: async (table, ...columns) =>
      (await site.rows(table)).map((row) => columns.map((name) => row[name]).join(' ')),
  };
}

export const SMALL_SITE = {
  places: 'id,name,zone\nS1,Acme,North\nS2,Bolt,North\n9001,Crane,South\nP,Plant,City',
  pallet_types: 'id,length_m,width_m,height_m,material\nM1,1.2,1,1,wood',
  vehicle_types: 'id\nV',
  orders: 'id,supplier,destination,pallet_type,pallets,pallet_kg\nA,S1,P,M1,1,100\nB,S2,P,M1,2,200',
};

export const WAREHOUSE = {
  warehouses: 'id,aisles,aisle_length_m,aisle_pitch_m\nW,2,100,4',
  storage_locations: 'id,warehouse,aisle,position_m,sku\nL1,W,1,1,nut\nL2,W,1,2,bolt\nL3,W,2,3,pin',
  pick_distances: 'warehouse,from,to,metres\nW,depot,L1,5\nW,L1,L2,7\nW,L2,L3,9',
};
