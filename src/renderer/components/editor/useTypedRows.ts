/**
 * A table's stored rows, overlaid with what was typed and is not saved: because it is on its way to the core, or
 * because the core found a fault or did not answer. Such text stays in its cell until it is mended or discarded.
 */
import { notifications } from '@mantine/notifications';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { RowEdit } from '../../../contract/api.ts';
import type { Consequence, PastedRow, Typed } from '../../../contract/tables.ts';
import { errorText, type Fault, InputError } from '../../../core/fault.ts';
import type { Row, Table } from '../../../core/tables/declare.ts';
import { showError } from '../../api/actions.ts';
import { call, read } from '../../api/bridge.ts';
import { queryClient } from '../../api/queries.ts';
import { translate } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import type { WarnedRow } from './useWarnedRows.ts';

export type { Typed };

interface Unsaved {
  typed: Typed;
  faults: Fault[];
}

export interface GridRow extends Partial<Unsaved> {
  /** Its `rowId`, or a negative number if it began in this editor. It lasts, so that saving does not disturb typing. */
  key: number;
  rowId: number | null;
  cells: Row;
  warnings?: Fault[];
}

export interface CellEdit {
  key: number;
  typed: Typed;
  /** Known already, so the row is shown and not sent. */
  faults?: Fault[];
}

export interface TypedRows {
  /** The last one is blank, to type a new row in. */
  rows: GridRow[] | undefined;
  faulty: Unsaved[];
  /** One step of undo. Keys at or below the blank row's add rows. */
  save: (edits: CellEdit[]) => void;
  /** `over` are the rows that the paste fell on. */
  savePasted: (pasted: PastedRow[], over: GridRow[]) => void;
  /** The rows with their unsaved text, once all that is on its way has arrived. */
  settled: (rows: GridRow[]) => Promise<RowEdit[]>;
  retry: () => void;
  discard: (keys?: number[]) => void;
  /** Of the last edit, for as long as the table is as that left it. */
  consequences: Consequence[];
  /** Shows those of an edit that was saved elsewhere. */
  tell: (consequences: Consequence[]) => void;
  dismiss: (consequence: Consequence) => void;
}

interface State {
  unsaved: Map<number, Unsaved>;
  /** The keys of saved rows that began here, by `rowId`. */
  keys: Map<number, number>;
  blankKey: number;
}

/** So that the grid can tell by identity which rows it need not draw again. */
const plainRows = new WeakMap<WarnedRow, GridRow>();

/** New rows get the cells of `preset`. */
export function useTypedRows(table: Table, stored: WarnedRow[] | undefined, preset: Typed): TypedRows {
  const { day, scenario } = useWorkspace();
  const [state, setState] = useState<State>({ unsaved: new Map(), keys: new Map(), blankKey: -1 });
  const latest = useRef(state);
  const queue = useRef(Promise.resolve());
  const [told, setTold] = useState<{ consequences: Consequence[]; of: string } | null>(null);
  const request = { table: table.name, day, scenario };

  useEffect(() => () => void queue.current.then(() => tellOfDropped(table, latest.current)), [table]);

  function update(change: (next: State) => void): void {
    const { unsaved, keys, blankKey } = latest.current;
    latest.current = { unsaved: new Map(unsaved), keys: new Map(keys), blankKey };
    change(latest.current);
    setState(latest.current);
  }

  function editsOf(keys: number[]): (RowEdit & { key: number })[] {
    const rowIds = new Map([...latest.current.keys].map(([rowId, key]) => [key, rowId]));
    return keys.map((key) => ({
      key,
      rowId: key > 0 ? key : (rowIds.get(key) ?? null),
      cells: latest.current.unsaved.get(key)?.typed ?? {},
    }));
  }

  async function send(keys: number[]): Promise<void> {
    const sent = editsOf(keys.filter((key) => latest.current.unsaved.has(key)));
    const outcomes = await call('tables.saveValid', { ...request, rows: sent });
    update((next) =>
      outcomes.forEach(
        ({ rowId }, index) => rowId !== null && sent[index].key < 0 && next.keys.set(rowId, sent[index].key),
      ),
    );
    await queryClient.invalidateQueries({ queryKey: ['tables.read'] }, { cancelRefetch: false });
    update(({ unsaved }) =>
      sent.forEach(({ key, cells }, index) => {
        if (unsaved.get(key)?.typed !== cells) return;
        const { faults } = outcomes[index];
        if (faults.length > 0) unsaved.set(key, { typed: cells, faults });
        else unsaved.delete(key);
      }),
    );
    tell(outcomes.flatMap((outcome) => outcome.consequences ?? []));
  }

  function tell(consequences: Consequence[]): void {
    if (consequences.length === 0) return;
    // The cache may still be a moment behind. The rows are stored, so a failure here is none of theirs.
    read('tables.read', request).then((now) => setTold({ consequences, of: cellsText(now) }), showError);
  }

  function enqueue(keys: number[]): void {
    queue.current = queue.current
      .then(() => send(keys))
      .catch((error: unknown) => {
        const faults = faultsOf(error);
        update(({ unsaved }) => {
          for (const key of keys) {
            const row = unsaved.get(key);
            if (row) unsaved.set(key, { typed: row.typed, faults });
          }
        });
      });
  }

  function save(given: CellEdit[]): void {
    const { blankKey } = latest.current;
    const edits = given.filter(({ key, typed }) => key > blankKey || Object.values(typed).some((text) => text.trim()));
    if (edits.length === 0) return;
    update((next) => {
      for (const { key, typed, faults } of edits) {
        const old = next.unsaved.get(key) ?? { typed: key <= blankKey ? preset : {}, faults: [] };
        next.unsaved.set(key, {
          typed: { ...old.typed, ...typed },
          faults: faults ?? old.faults.filter(({ column }) => column && !(column in typed)),
        });
        next.blankKey = Math.min(next.blankKey, key - 1);
      }
    });
    enqueue(edits.flatMap(({ key, faults }) => (faults?.length ? [] : key)));
  }

  function savePasted(pasted: PastedRow[], over: GridRow[]): void {
    const { keys, unsaved, blankKey } = latest.current;
    const keyText = (cells: Typed): string => JSON.stringify(table.key.map((name) => cells[name]));
    // A list that is pasted again meets the rows of it that could not be saved before.
    const left = editsOf([...unsaved.keys()]).filter(({ rowId }) => rowId === null && table.key.length > 0);
    const leftKeys = new Map(left.map(({ key, cells }) => [keyText(cells), key]));
    let nextKey = blankKey;
    function keyOf({ rowId, cells, over: at }: PastedRow): number {
      if (at !== undefined) return over[at].key;
      if (rowId !== null) return keys.get(rowId) ?? rowId;
      const key = leftKeys.get(keyText(cells)) ?? nextKey--;
      leftKeys.delete(keyText(cells));
      return key;
    }
    save(pasted.map((row) => ({ key: keyOf(row), typed: row.cells, faults: row.faults })));
  }

  function discard(keys = [...latest.current.unsaved.keys()]): void {
    update(({ unsaved }) => keys.forEach((key) => unsaved.delete(key)));
  }

  const rows = useMemo(() => stored && overlaid(stored, state), [stored, state]);
  const isStillSo = useMemo(() => told !== null && told.of === cellsText(stored ?? []), [told, stored]);
  return {
    rows,
    faulty: [...state.unsaved.values()].filter(({ faults }) => faults.length > 0),
    save,
    savePasted,
    settled: (shown) => queue.current.then(() => editsOf(shown.map(({ key }) => key))),
    retry: () => enqueue([...latest.current.unsaved.keys()]),
    discard,
    consequences: told && isStillSo ? told.consequences : [],
    tell,
    dismiss: (done) => setTold(told && { ...told, consequences: told.consequences.filter((each) => each !== done) }),
  };
}

const cellsText = (rows: WarnedRow[]): string => JSON.stringify(rows.map(({ cells }) => cells));

function faultsOf(error: unknown): Fault[] {
  return error instanceof InputError
    ? error.faults
    : [{ message: { key: 'fault.ours', params: { cause: errorText(error) } } }];
}

function tellOfDropped({ name }: Table, { unsaved }: State): void {
  if (unsaved.size === 0) return;
  const message = translate('app.editor.dropped', { count: unsaved.size, table: translate(`table.${name}.label`) });
  notifications.show({ color: 'yellow', message, autoClose: 12_000 });
}

function overlaid(stored: WarnedRow[], { unsaved, keys, blankKey }: State): GridRow[] {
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
