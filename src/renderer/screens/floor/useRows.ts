/** Edits whole tables by saying what they should hold. Each save is one step of undo, and shows before it is stored. */
import { useQueries } from '@tanstack/react-query';
import { useCallback, useRef, useState } from 'react';
import type { StoredRow, TableChange } from '../../../contract/api.ts';
import { writeCell } from '../../../core/tables/cells.ts';
import { keyOf, type Row, type Table, type Tables, withDefaults } from '../../../core/tables/declare.ts';
import type { TextKey } from '../../../core/text/message.ts';
import { showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { queryClient } from '../../api/queries.ts';
import { useWorkspace } from '../../app/workspace.ts';

/** Undefined until all are here. `tables` must be the same array each time. */
export function useTables(tables: readonly Table[]): Tables | undefined {
  const { day } = useWorkspace();
  const combine = useCallback(
    (results: { data?: StoredRow[] }[]) =>
      results.every(({ data }) => data)
        ? Object.fromEntries(tables.map(({ name }, at) => [name, results[at].data?.map(({ cells }) => cells)]))
        : undefined,
    [tables],
  );
  return useQueries({
    queries: tables.map(({ name: table }) => ({
      queryKey: ['tables.read', { table, day }],
      queryFn: () => call('tables.read', { table, day }),
    })),
    combine,
  });
}

/** `tables` come each after those that it refers to. With `isInScope`, the other rows are left alone. */
export function useRows(
  tables: readonly Table[],
  step: TextKey,
  isInScope: (row: Row) => boolean = () => true,
): [rows: Tables | undefined, save: (wanted: Tables) => void, isSaving: boolean] {
  const { day } = useWorkspace();
  const stored = useTables(tables);
  const [pending, setPending] = useState<Tables>();
  const queue = useRef(Promise.resolve());

  async function store(wanted: Tables): Promise<void> {
    // Read afresh, since the save before this one may have added rows.
    const rows = await Promise.all(tables.map(({ name }) => call('tables.read', { table: name, day })));
    const differences = tables.map((table, at) =>
      difference(
        table,
        rows[at].filter(({ cells }) => isInScope(cells)),
        (wanted[table.name] ?? []).filter(isInScope),
      ),
    );
    const changes = [
      ...differences.map(({ table, rows: saved }) => ({ table, rows: saved })),
      ...differences.toReversed().map(({ table, deleted }) => ({ table, deleted })),
    ];
    await call('tables.change', { day, step, changes });
    await queryClient.invalidateQueries({ queryKey: ['tables.read'] });
  }

  function save(wanted: Tables): void {
    setPending(wanted);
    queue.current = queue.current
      .then(() => store(wanted))
      .catch(showError)
      .then(() => setPending((latest) => (latest === wanted ? undefined : latest)));
  }
  return [pending ?? stored, save, pending !== undefined];
}

function difference(table: Table, stored: StoredRow[], wanted: Row[]): TableChange {
  const left = new Map(stored.map((row) => [keyOf(table, row.cells), row]));
  const rows = wanted.flatMap((row) => {
    const old = left.get(keyOf(table, row));
    left.delete(keyOf(table, row));
    const [before, after] = [old?.cells ?? {}, row].map((cells): Row => withDefaults(table.columns, cells));
    const changed = Object.keys(table.columns).filter((name) => before[name] !== after[name]);
    const cells = Object.fromEntries(changed.map((name) => [name, writeCell(table.columns[name], after[name])]));
    return changed.length > 0 ? { rowId: old?.rowId ?? null, cells } : [];
  });
  return { table: table.name, rows, deleted: [...left.values()].map(({ rowId }) => rowId) };
}
