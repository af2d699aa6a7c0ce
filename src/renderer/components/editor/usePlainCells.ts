import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { Typed } from '../../../contract/tables.ts';
import type { Fault } from '../../../core/fault.ts';
import { read } from '../../api/bridge.ts';
import { useWorkspace } from '../../app/workspace.ts';

/** A form's cells as the core reads them, for a preview. While `isBehind`, they are those of an earlier keystroke. */
export function usePlainCells(table: string, typed: Typed): { cells: Typed; faults?: Fault[]; isBehind: boolean } {
  const request = { table, day: useWorkspace().day, cells: typed };
  const { data, isPlaceholderData } = useQuery({
    queryKey: ['tables.readTyped', request],
    queryFn: () => read('tables.readTyped', request),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return { cells: typed, ...data, isBehind: !data || isPlaceholderData };
}
