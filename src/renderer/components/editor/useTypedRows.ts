/**
 * A table's stored rows, overlaid with what was typed and is not saved: because it is on its way to the core, or
 * because the core found a fault. Such text stays in its cell until it is mended or discarded.
 */
import { useMemo, useRef, useState } from 'react';
import type { StoredRow } from '../../../domain/api.ts';
import type { Fault } from '../../../domain/fault.ts';
import type { Row, Table } from '../../../domain/tables/declare.ts';
import { showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { queryClient } from '../../api/queries.ts';
import { useWorkspace } from '../../app/workspace.ts';

/** By column, as typed. */
export type Typed = Record<string, string>;

interface Unsaved {
  typed: Typed;
  faults: Fault[];
}

export interface GridRow extends Partial<Unsaved> {
  /** Its `rowId`, or a negative number if it began in this editor. It lasts, so that saving does not disturb typing. */
  key: number;
  rowId: number | null;
  cells: Row;
}

export interface CellEdit {
  key: number;
  typed: Typed;
}

export interface TypedRows {
  /** The last one is blank, to type a new row in. */
  rows: GridRow[] | undefined;
  faulty: Unsaved[];
  /** One step of undo. Keys at or below the blank row's add rows. */
  save: (edits: CellEdit[]) => void;
  discard: (keys?: number[]) => void;
}

interface State {
  unsaved: Map<number, Unsaved>;
  /** The keys of saved rows that began here, by `rowId`. */
  keys: Map<number, number>;
  blankKey: number;
}

/** So that the grid can tell by identity which rows it need not draw again. */
const plainRows = new WeakMap<StoredRow, GridRow>();

/** New rows get the cells of `preset`. */
export function useTypedRows(table: Table, stored: StoredRow[] | undefined, preset: Typed): TypedRows {
  const { day, scenario } = useWorkspace();
  const [state, setState] = useState<State>({ unsaved: new Map(), keys: new Map(), blankKey: -1 });
  const latest = useRef(state);
  const queue = useRef(Promise.resolve());

  function update(change: (next: State) => void): void {
    const { unsaved, keys, blankKey } = latest.current;
    latest.current = { unsaved: new Map(unsaved), keys: new Map(keys), blankKey };
    change(latest.current);
    setState(latest.current);
  }

  async function send(keys: number[]): Promise<void> {
    const rowIds = new Map([...latest.current.keys].map(([rowId, key]) => [key, rowId]));
    const sent = keys.flatMap((key) => {
      const cells = latest.current.unsaved.get(key)?.typed;
      return cells ? { key, rowId: key > 0 ? key : (rowIds.get(key) ?? null), cells } : [];
    });
    const outcomes = await call('tables.saveValid', { table: table.name, day, scenario, rows: sent });
    update((next) =>
      outcomes.forEach(
        ({ rowId }, index) => rowId !== null && sent[index].key < 0 && next.keys.set(rowId, sent[index].key),
      ),
    );
    await queryClient.invalidateQueries({ queryKey: ['tables.read'] }, { cancelRefetch: false });
    update(({ unsaved }) =>
      sent.forEach(({ key, cells }, index) => {
        if (unsaved.get(key)?.typed !== cells) return;
        const { faults, unsaved: columns } = outcomes[index];
        const typed = Object.fromEntries(columns.map((column) => [column, cells[column]]));
        if (faults.length > 0) unsaved.set(key, { typed, faults });
        else unsaved.delete(key);
      }),
    );
  }

  function save(given: CellEdit[]): void {
    const { blankKey } = latest.current;
    const edits = given.filter(({ key, typed }) => key > blankKey || Object.values(typed).some((text) => text.trim()));
    if (edits.length === 0) return;
    update((next) => {
      for (const { key, typed } of edits) {
        const old = next.unsaved.get(key) ?? { typed: key <= blankKey ? preset : {}, faults: [] };
        next.unsaved.set(key, {
          typed: { ...old.typed, ...typed },
          faults: old.faults.filter(({ column = '' }) => !(column in typed)),
        });
        next.blankKey = Math.min(next.blankKey, key - 1);
      }
    });
    const keys = edits.map(({ key }) => key);
    queue.current = queue.current
      .then(() => send(keys))
      .catch((error: unknown) => {
        showError(error);
        discard(keys);
      });
  }

  function discard(keys = [...latest.current.unsaved.keys()]): void {
    update(({ unsaved }) => keys.forEach((key) => unsaved.delete(key)));
  }

  const rows = useMemo(() => stored && overlaid(stored, state), [stored, state]);
  return { rows, faulty: [...state.unsaved.values()].filter(({ faults }) => faults.length > 0), save, discard };
}

function overlaid(stored: StoredRow[], { unsaved, keys, blankKey }: State): GridRow[] {
  const saved = stored.map((row): GridRow => {
    const key = keys.get(row.rowId) ?? row.rowId;
    if (plainRows.get(row)?.key !== key) plainRows.set(row, { ...row, key });
    return unsaved.has(key) ? { ...row, key, ...unsaved.get(key) } : (plainRows.get(row) as GridRow);
  });
  const shown = new Set(saved.map(({ key }) => key));
  const added = [...unsaved].flatMap(([key, row]) =>
    key < 0 && !shown.has(key) ? { key, rowId: null, cells: {}, ...row } : [],
  );
  return [...saved, ...added, { key: blankKey, rowId: null, cells: {} }];
}

export const isBlank = (row: GridRow | undefined): boolean => row?.rowId === null && !row.typed;
