import type { ReactNode } from 'react';
import type { Scenario } from '../../../contract/what-if.ts';
import type { IdleChange } from '../../../planners/all/what-if/idle-changes.ts';
import { showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { Notice } from '../../components/Notice.tsx';

/** What the scenario has changed to no effect, with a button for the change that would have one. */
export function IdleChanges({ scenario: { id, idleChanges } }: { scenario: Scenario & { id: number } }): ReactNode {
  const t = useText();
  const request = { table: 'vehicle_types', day: useWorkspace().day, scenario: id };

  async function setCount({ vehicleType, count }: NonNullable<IdleChange['mend']>): Promise<void> {
    const types = (await call('tables.read', request)).filter(({ cells }) => cells.id === vehicleType);
    const rows = types.map(({ rowId }) => ({ rowId, cells: { count: String(count) } }));
    await call('tables.save', { ...request, rows });
  }
  return idleChanges.map(({ message, mend }, index) => (
    <Notice
      key={index}
      actions={mend && [[t('whatif.idle.setCount', { limit: mend.count }), () => void setCount(mend).catch(showError)]]}
    >
      {t(message.key, message.params)}
    </Notice>
  ));
}
