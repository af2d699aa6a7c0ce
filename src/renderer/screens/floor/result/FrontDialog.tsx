/** The whole front: each pair of objectives, every layout, and the front's measures. */
import { Button, Group, Text } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import type { FloorDetails } from '../../../../planners/floor/front.ts';
import { OBJECTIVES, type Values } from '../../../../planners/floor/plan.ts';
import { type FloorProblem, runsOf } from '../../../../planners/floor/problem.ts';
import { boundsText, MEASURES } from '../../../../planners/floor/report.ts';
import { movedFromToday } from '../../../../planners/floor/rules/runs.ts';
import { useText } from '../../../app/text.ts';
import { stepWithArrows } from '../../../components/arrow-keys.ts';
import { Dialog } from '../../../components/Dialog.tsx';
import { Figure } from '../../../components/Figure.tsx';
import { valueText } from './Headline.tsx';
import { PairChart } from './PairChart.tsx';
import type { Choice } from './useChoice.ts';

interface Props {
  problem: FloorProblem;
  choice: Choice;
  details: FloorDetails;
  today?: Values;
  onClose: () => void;
}

export function FrontDialog({ problem, choice, details, today, onClose }: Props): ReactNode {
  const t = useText();
  const { plans, chosen, recommended, choose } = choice;
  const counts = useMemo(() => {
    const open = problem.sequence.filter(({ room }) => room > 0).length;
    return plans.map(({ assignments }) => [
      open - new Set(assignments.map(({ location }) => location)).size,
      ...(problem.today.size > 0 ? [movedFromToday(problem, runsOf(problem, assignments)).length] : []),
    ]);
  }, [problem, plans]);
  const headings = [
    ...OBJECTIVES.map((name) => t(`floor.figure.${name}`)),
    t('floor.heading.free'),
    t('floor.figure.moves'),
  ];
  return (
    <Dialog title={t('floor.front.title')} size={1180} onClose={onClose}>
      <div className="floor-pairs">
        <PairChart choice={choice} x="distance" y="satisfaction" today={today} />
        <PairChart choice={choice} x="distance" y="emptyPercent" today={today} />
        <PairChart choice={choice} x="emptyPercent" y="satisfaction" today={today} />
      </div>
      <div className="panel column floor-all">
        <div className="floor-list-head">
          <span className="name">{t('floor.heading.layout')}</span>
          {headings.slice(0, 3 + counts[0].length).map((heading) => (
            <span key={heading} className="number">
              {heading}
            </span>
          ))}
        </div>
        <div className="floor-list fill" role="group" aria-label={t('floor.front.title')}>
          {plans.map((plan, index) => (
            <button
              key={index}
              type="button"
              aria-pressed={index === chosen}
              tabIndex={index === chosen ? 0 : -1}
              data-autofocus={index === chosen || undefined}
              onClick={() => choose(index)}
              onKeyDown={(event) => stepWithArrows(event)?.click()}
            >
              <span className={index === recommended ? 'name recommended' : 'name'}>
                {t('format.whole', { value: index + 1 })} {index === recommended && t('app.front.recommended')}
              </span>
              {[
                ...OBJECTIVES.map((name) => valueText(name, plan[name], t)),
                ...counts[index].map((value) => t('format.whole', { value })),
              ].map((text, at) => (
                <span key={at} className="number">
                  {text}
                </span>
              ))}
            </button>
          ))}
        </div>
      </div>
      <Group gap="xs" wrap="nowrap">
        {MEASURES.map((name) => (
          <Figure
            key={name}
            label={t(`floor.measure.${name}`)}
            value={t('format.decimal', { value: details.measures[name] })}
            detail={t(`floor.measureHint.${name}`)}
          />
        ))}
      </Group>
      <Group wrap="nowrap">
        <Text size="sm" c="dimmed" me="auto">
          {details.isExact ? t('floor.report.exactFront', { count: plans.length }) : boundsText(details, t)}
        </Text>
        <Button flex="none" onClick={onClose}>
          {t('floor.front.show')}
        </Button>
      </Group>
    </Dialog>
  );
}
