/** What is still to be dealt with in the day's plans. */
import { Text, UnstyledButton } from '@mantine/core';
import { TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { DraftPlan } from '../../../contract/desk.ts';
import { remarkText } from '../../../core/desk.ts';
import { chosenOf } from '../../../core/planner.ts';
import type { Translate } from '../../../core/text/message.ts';
import { plannerNamed } from '../../../planners/index.ts';
import type { MilkrunPlan } from '../../../planners/milkrun/plan.ts';
import { milkrun } from '../../../planners/milkrun/planner.ts';
import { viewPlan } from '../../../planners/milkrun/view.ts';
import { useText } from '../../app/text.ts';
import { screenOf, useWorkspace } from '../../app/workspace.ts';
import { outOfDateText } from '../../components/desk/status.tsx';

const LISTED_AT_FIRST = 3;

export function Attention({ drafts }: { drafts: DraftPlan[] }): ReactNode {
  const t = useText();
  const { goTo } = useWorkspace();
  const [isWhole, setWhole] = useState(false);
  const itemsBy = (texts: (draft: DraftPlan) => string[]): { screen: ReturnType<typeof screenOf>; text: string }[] =>
    drafts.flatMap((draft) => texts(draft).map((text) => ({ screen: screenOf({ name: draft.file.planner }), text })));
  const items = [
    ...itemsBy((draft) => (draft.isOutOfDate ? [outOfDateText(draft, t)] : [])),
    ...itemsBy((draft) => findings(draft, t)),
  ];
  const shown = isWhole ? items : items.slice(0, LISTED_AT_FIRST);
  return (
    <section aria-label={t('desk.today.attention')}>
      {shown.map(({ screen, text }, index) => (
        <UnstyledButton key={index} className="attention" onClick={() => goTo(screen)}>
          <TriangleAlert size={15} /> <b>{t(`screen.${screen}`)}</b> {text}
        </UnstyledButton>
      ))}
      {items.length === 0 && <Text size="sm">{t('desk.today.allWell')}</Text>}
      {items.length > shown.length && (
        <UnstyledButton fz="sm" td="underline" onClick={() => setWhole(true)}>
          {t('desk.today.more', { count: items.length - shown.length })}
        </UnstyledButton>
      )}
    </section>
  );
}

function findings(draft: DraftPlan, t: Translate): string[] {
  const planner = plannerNamed(draft.file.planner);
  const plan = chosenOf(draft);
  const { unplanned } = planner.standing(plan);
  return [
    ...(draft.release && !draft.isReleased ? [t('desk.today.changedSince', { revision: draft.release.revision })] : []),
    ...planner.desk.warnings(planner.buildProblem(draft.input), plan).map((remark) => remarkText(remark, t)),
    ...(planner === milkrun ? ofMilkRuns(draft, t) : unplanned > 0 ? [t('day.unplanned', { count: unplanned })] : []),
  ];
}

function ofMilkRuns(draft: DraftPlan, t: Translate): string[] {
  const problem = milkrun.buildProblem(draft.input);
  const { trucks, unplanned } = viewPlan(problem, chosenOf<MilkrunPlan>(draft));
  const driverless = problem.drivers.size > 0 ? trucks.filter((truck) => !truck.driver) : [];
  const numbers = driverless.map(({ number }) => t('format.plain', { value: number })).join(', ');
  return [
    ...unplanned.map(({ order, why }) =>
      t('milkrun.summary.unplanned', { order: order.id, why: t(why.key, why.params) }),
    ),
    ...(driverless.length > 0 ? [t('day.noDriver', { count: driverless.length, trucks: numbers })] : []),
  ];
}
