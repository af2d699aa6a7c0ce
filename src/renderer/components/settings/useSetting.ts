import { act } from '../../api/actions.ts';
import { useCore } from '../../api/queries.ts';
import { useWorkspace } from '../../app/workspace.ts';

/** A setting's stored text, empty for its default and undefined until it is here, and the function that saves it. */
export function useSetting(name: string): [saved: string | undefined, save: (text: string) => void] {
  const { day, scenario } = useWorkspace();
  const rows = useCore('tables.read', { table: 'settings', day, scenario });
  const stored = rows?.find((row) => row.cells.key === name);
  const saved = rows && String(stored?.cells.value ?? '');

  function save(value: string): void {
    if (value === saved) return;
    const row = { rowId: stored?.rowId ?? null, cells: { key: name, value } };
    if (value !== '') act('tables.save', { table: 'settings', day, scenario, rows: [row] });
    else if (stored) act('tables.delete', { table: 'settings', scenario, rowIds: [stored.rowId] });
  }
  return [saved, save];
}
