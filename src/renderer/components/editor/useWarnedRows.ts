import { useMemo } from 'react';
import type { StoredRow } from '../../../contract/api.ts';
import type { Fault } from '../../../core/fault.ts';
import type { Table } from '../../../core/tables/declare.ts';
import { idleCells } from '../../../planners/all/integrity.ts';
import { looseEnds, looseTarget } from '../../../planners/all/links.ts';
import { useCore } from '../../api/queries.ts';
import { useWorkspace } from '../../app/workspace.ts';

export interface WarnedRow extends StoredRow {
  warnings?: Fault[];
}

/** A table's stored rows. Those that name nothing, or have cells with no effect, carry their warnings. */
export function useWarnedRows(table: Table): WarnedRow[] | undefined {
  const { day, scenario } = useWorkspace();
  const stored = useCore('tables.read', { table: table.name, day, scenario });
  const target = looseTarget(table);
  const named = useCore('tables.read', { table: target ?? table.name, day, scenario });
  return useMemo(() => {
    const endsOf =
      target && named
        ? looseEnds(
            table,
            named.map(({ cells }) => cells),
          )
        : undefined;
    if (!endsOf && !table.serves) return stored;
    return stored?.map((row) => {
      const warnings = [...(endsOf?.(row.cells) ?? []), ...idleCells(table, row.cells)];
      return warnings.length > 0 ? { ...row, warnings } : row;
    });
  }, [table, target, stored, named]);
}
