import { notifications } from '@mantine/notifications';
import { type ReactNode, useState } from 'react';
import type { Notation, PastePlan, Typed } from '../../../contract/tables.ts';
import type { Table } from '../../../core/tables/declare.ts';
import { showError } from '../../api/actions.ts';
import { read } from '../../api/bridge.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import type { PasteTarget } from './block.ts';
import { PasteDialog } from './PasteDialog.tsx';
import type { TypedRows } from './useTypedRows.ts';

interface Pending {
  target: PasteTarget;
  notation: Notation;
  plan: PastePlan;
}

/** The core says what a paste would do, and the user sees that first unless it only adds and fills. */
export function usePaste(
  table: Table,
  preset: Typed,
  { settled, savePasted }: TypedRows,
): [paste: (target: PasteTarget) => void, dialog: ReactNode] {
  const t = useText();
  const { day, scenario } = useWorkspace();
  const [pending, setPending] = useState<Pending | null>(null);

  function finish({ target, plan }: Pending): void {
    setPending(null);
    savePasted(plan.rows, target.rows);
    // Otherwise a paste of what is stored already would seem not to have arrived.
    if (plan.added + plan.changed === 0 && plan.rows.every(({ faults }) => faults.length === 0))
      notifications.show({ message: t('app.paste.same') });
  }

  async function begin(target: PasteTarget, notation: Notation): Promise<void> {
    const { rows, ...block } = target;
    const over = await settled(rows);
    const paste = { ...block, over, preset, notation };
    const plan = await read('tables.planPaste', { table: table.name, day, scenario, paste });
    (needsLook(table, plan, target) ? setPending : finish)({ target, notation, plan });
  }

  const dialog = pending && (
    <PasteDialog
      table={table}
      plan={pending.plan}
      onAnswer={(answer) => void begin(pending.target, { ...pending.notation, ...answer }).catch(showError)}
      onConfirm={() => finish(pending)}
      onClose={() => setPending(null)}
    />
  );
  return [(target) => void begin(target, {}).catch(showError), dialog];
}

function needsLook({ key }: Table, plan: PastePlan, { text, width, height }: PasteTarget): boolean {
  const { question, overwrites, elsewhere, headings, leftOut } = plan;
  // One value into one cell is as plain as typing, unless it renames.
  const isTyping = width * height === 1 && !/[\t\n]/.test(text.replace(/\r?\n$/, ''));
  const hidden = overwrites.filter(({ column }) => !isTyping || key.includes(column));
  return question !== undefined || hidden.length + elsewhere + headings.length + leftOut.length > 0;
}
