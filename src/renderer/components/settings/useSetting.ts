import { showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { queryClient, useCore } from '../../api/queries.ts';
import { useWorkspace } from '../../app/workspace.ts';

/**
 * A setting's stored text, empty for its default and undefined until it is here. `save` shows its own errors; `store`
 * throws them, and ends when the new text is here.
 */
export function useSetting(
  name: string,
): [saved: string | undefined, save: (text: string) => void, store: (text: string) => Promise<void>] {
  const { day, scenario } = useWorkspace();
  const request = { table: 'settings', day, scenario };
  const rows = useCore('tables.read', request);
  const stored = rows?.find((row) => row.cells.key === name);
  const saved = rows && String(stored?.cells.value ?? '');

  async function store(value: string): Promise<void> {
    if (value === saved) return;
    const row = { rowId: stored?.rowId ?? null, cells: { key: name, value } };
    if (value !== '') await call('tables.save', { ...request, rows: [row] });
    else if (stored) await call('tables.delete', { table: 'settings', scenario, rowIds: [stored.rowId] });
    await queryClient.invalidateQueries({ queryKey: ['tables.read', request] }, { cancelRefetch: false });
  }
  return [saved, (text) => void store(text).catch(showError), store];
}
