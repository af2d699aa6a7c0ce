import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DraftPlan } from '../../../contract/desk.ts';
import { remarkText } from '../../../core/desk.ts';
import type { InputChange } from '../../../core/tables/input-changes.ts';
import type { Translate } from '../../../core/text/message.ts';
import { useText } from '../../app/text.ts';

export function StatusBadge({ draft: { release, isReleased } }: { draft: DraftPlan }): ReactNode {
  const t = useText();
  const [name, colour] = isReleased
    ? (['released', 'green'] as const)
    : release
      ? (['changed', 'orange'] as const)
      : (['draft', 'gray'] as const);
  return (
    <Badge role="status" variant="light" size="lg" radius="sm" tt="none" fw={600} flex="none" color={colour}>
      {t(`desk.status.${name}`, { revision: release?.revision ?? 0 })}
    </Badge>
  );
}

const MOST_TRUCKS_NAMED = 3;

/** "The input has changed since this plan was made. Orders: 2 new." */
export function outOfDateText({ inputChanges, staleFeeders, fedChanges }: DraftPlan, t: Translate): string {
  const feeders = staleFeeders.map((name) => t('day.staleFeeder', { planner: t(`screen.${name}`) }));
  const trucks = fedChanges.slice(0, MOST_TRUCKS_NAMED).map((remark) => `${remarkText(remark, t)}.`);
  const more =
    fedChanges.length > trucks.length ? [t('desk.today.more', { count: fedChanges.length - trucks.length })] : [];
  const changes = trucks.length > 0 ? [...trucks, ...more] : inputChanges.map((change) => inputChangeText(change, t));
  return [...feeders, ...(changes.length > 0 ? [t('app.planner.outOfDate'), ...changes] : [])].join(' ');
}

export function inputChangeText(change: InputChange, t: Translate): string {
  const counts = (['added', 'changed', 'removed'] as const).flatMap((kind) =>
    change[kind] > 0 ? t(`desk.input.${kind}`, { count: change[kind] }) : [],
  );
  return t('desk.input.table', { table: t(`table.${change.table}.label`), counts: counts.join(', ') });
}
