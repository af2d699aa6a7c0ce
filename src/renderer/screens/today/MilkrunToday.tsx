/** The day's milk runs at a glance, and what is still to be dealt with. */
import { Text, Title, UnstyledButton } from '@mantine/core';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { remarkText } from '../../../domain/desk.ts';
import type { DraftPlan } from '../../../domain/desk-api.ts';
import { remarkOf } from '../../../domain/milkrun/desk/warnings.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { outOfDateText } from '../../components/desk/status.tsx';
import { Headline } from '../milkrun/Headline.tsx';
import { usePlanView } from '../milkrun/usePlanView.ts';

const MOST_LISTED = 6;

export function MilkrunToday({ draft }: { draft: DraftPlan }): ReactNode {
  const t = useText();
  const { goTo } = useWorkspace();
  const { problem, view, warnings } = usePlanView(draft);
  const driverless = problem.drivers.size > 0 ? view.routes.filter((route) => !route.driver) : [];
  const items = [
    draft.isOutOfDate && outOfDateText(draft, t),
    draft.release && !draft.isReleased && t('desk.today.changedSince', { revision: draft.release.revision }),
    ...warnings.map((warning) => remarkText(remarkOf(warning), t)),
    ...view.unplanned.map(({ order, why }) =>
      t('milkrun.summary.unplanned', { order: order.id, why: t(why.key, why.params) }),
    ),
    driverless.length > 0 &&
      t('desk.today.noDriver', {
        count: driverless.length,
        trucks: driverless.map((route) => route.number).join(', '),
      }),
  ].filter((item) => typeof item === 'string');
  return (
    <>
      <Headline view={view} />
      <section aria-label={t('desk.today.attention')}>
        <Title order={2} size="h5" mb={4}>
          {t('desk.today.attention')}
        </Title>
        {items.slice(0, MOST_LISTED).map((item, index) => (
          <UnstyledButton key={index} className="attention" onClick={() => goTo('milkrun')}>
            <TriangleAlert size={15} /> {item}
          </UnstyledButton>
        ))}
        <Text size="sm" c="dimmed">
          {items.length === 0 && t('desk.today.allWell')}
          {items.length > MOST_LISTED && t('desk.today.more', { count: items.length - MOST_LISTED })}
        </Text>
      </section>
    </>
  );
}
