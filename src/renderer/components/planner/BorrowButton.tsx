import { Button } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import type { Planner } from '../../../domain/planner.ts';
import { showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';

/** Fills a design planner's tables from what the site knows, as one step of undo. */
export function BorrowButton({ planner: { name, fromSite }, size }: { planner: Planner; size?: string }): ReactNode {
  const t = useText();
  const { day, scenario } = useWorkspace();
  if (!fromSite || scenario !== undefined) return null;
  const report = (count: number): unknown =>
    notifications.show({ title: t('day.borrow.done', { count }), message: t(fromSite.hint), autoClose: 12_000 });
  return (
    <Button
      variant="default"
      size={size}
      flex="none"
      title={t(fromSite.hint)}
      onClick={() => void call('site.borrow', { planner: name, day }).then(report, showError)}
    >
      {t(fromSite.label)}
    </Button>
  );
}
