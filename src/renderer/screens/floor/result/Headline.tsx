import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Translate } from '../../../../core/text/message.ts';
import { type Objective, OBJECTIVES, type Values } from '../../../../planners/floor/plan.ts';
import type { FloorProblem } from '../../../../planners/floor/problem.ts';
import { movedFromToday } from '../../../../planners/floor/rules/runs.ts';
import { missingPallets } from '../../../../planners/floor/rules/unplanned.ts';
import { isComparable, type LayoutView } from '../../../../planners/floor/view.ts';
import { useText } from '../../../app/text.ts';
import { Figure } from '../../../components/Figure.tsx';

interface Props {
  problem: FloorProblem;
  view: LayoutView;
  /** Differs from `view` while a retailer is dragged. */
  before: LayoutView;
  today: LayoutView | null;
  /** It is today's layout that is shown. */
  isToday?: boolean;
}

export function valueText(name: Objective, value: number, t: Translate): string {
  if (name === 'emptyPercent') return t('format.finePercent', { value: value / 100 });
  return name === 'distance'
    ? t('floor.metres', { value })
    : t('format.decimal', { value: Math.round(value * 10) / 10 });
}

export function Headline({ problem, view, before, today, isToday }: Props): ReactNode {
  const t = useText();
  const { plan, free, used, shared } = view;
  const isDragging = view !== before;
  const baseline = isDragging ? before.plan : today && isComparable(view, today) ? today.plan : null;

  function detail(name: Objective, old: Values): ReactNode {
    const change = plan[name] - old[name];
    const size =
      name === 'distance' && !isDragging && old.distance > 0
        ? t('format.finePercent', { value: Math.abs(change) / old.distance })
        : name === 'emptyPercent'
          ? t('floor.figure.points', { value: Math.round(Math.abs(change) * 10) / 10 })
          : valueText(name, Math.abs(change), t);
    const isSame = Math.abs(change) < 0.005;
    const isBetter = change > 0 === (name === 'satisfaction');
    return (
      <>
        <b style={isSame ? undefined : { color: `var(--${isBetter ? 'green' : 'red'}-text)` }}>
          {t(isSame ? 'floor.figure.same' : change > 0 ? 'floor.figure.more' : 'floor.figure.less', { size })}
        </b>{' '}
        {t(isDragging ? 'floor.figure.before' : 'floor.figure.today', { value: valueText(name, old[name], t) })}
      </>
    );
  }

  const limit = problem.settings.max_moves;
  const moves = movedFromToday(problem, view.runs).length;
  return (
    <Group gap="xs" wrap="nowrap" align="stretch" className="floor-headline">
      {OBJECTIVES.map((name) => (
        <Figure
          key={name}
          label={t(`floor.figure.${name}`)}
          value={view.stands.size > 0 ? valueText(name, plan[name], t) : '–'}
          detail={baseline && before.stands.size > 0 ? detail(name, baseline) : t(`floor.figure.meaning.${name}`)}
        />
      ))}
      <Figure
        label={t('floor.heading.free')}
        value={t('format.whole', { value: free })}
        detail={t(today ? 'floor.figure.freeToday' : 'floor.figure.inUse', { used, shared, free: today?.free ?? 0 })}
      />
      {today && (
        <Figure
          label={t('floor.figure.moves')}
          value={t('format.whole', { value: moves })}
          colour={moves > limit ? 'red' : undefined}
          detail={
            limit < Infinity
              ? t('floor.figure.atMost', { limit })
              : t('floor.figure.ofAll', { count: view.stands.size })
          }
        />
      )}
      {plan.unplanned.length > 0 && (
        <Figure
          label={t(isToday ? 'floor.today.unrecorded' : 'floor.heading.unplanned')}
          value={t('format.whole', { value: plan.unplanned.length })}
          colour={isToday ? undefined : 'red'}
          detail={t('floor.pallets', { count: missingPallets(problem, plan) })}
        />
      )}
    </Group>
  );
}
