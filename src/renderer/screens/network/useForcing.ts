import type { Site } from '../../../planners/network/model.ts';
import { crossdocksTable } from '../../../planners/network/tables.ts';
import { showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { useCore } from '../../api/queries.ts';
import { useWorkspace } from '../../app/workspace.ts';

type Status = Site['status'];

/** The sites' statuses as they are now, which the plan on screen may not know yet. */
export interface Forcing {
  statuses: ReadonlyMap<string, Status>;
  /** Changes them all in one step of undo, which `then` may join. */
  force: (statusOf: (site: string, status: Status) => Status, then?: (action: string) => void) => void;
}

export function useForcing(): Forcing {
  const request = { table: crossdocksTable.name, day: useWorkspace().day };
  const sites = (useCore('tables.read', request) ?? []).map(({ rowId, cells }) => ({
    rowId,
    id: String(cells.place),
    status: cells.status as Status,
  }));
  return {
    statuses: new Map(sites.map(({ id, status }) => [id, status])),
    force(statusOf, then) {
      const rows = sites.map(({ rowId, id, status }) => ({ rowId, cells: { status: statusOf(id, status) ?? '' } }));
      const action = crypto.randomUUID();
      call('tables.save', { ...request, rows, action }).then(() => then?.(action), showError);
    },
  };
}
