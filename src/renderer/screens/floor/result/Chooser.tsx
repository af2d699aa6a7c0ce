/** The front at a glance: its chart, the sliders, and a handful of layouts. */
import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { sum } from '../../../../core/collections.ts';
import type { FloorDetails } from '../../../../planners/floor/front.ts';
import { OBJECTIVES, type Values } from '../../../../planners/floor/plan.ts';
import type { FloorProblem } from '../../../../planners/floor/problem.ts';
import { shortlist } from '../../../../planners/floor/shortlist.ts';
import { useText } from '../../../app/text.ts';
import { stepWithArrows } from '../../../components/arrow-keys.ts';
import { GestureSlider } from '../../../components/GestureSlider.tsx';
import { FrontDialog } from './FrontDialog.tsx';
import { valueText } from './Headline.tsx';
import { PairChart } from './PairChart.tsx';
import type { Choice } from './useChoice.ts';

interface Props {
  problem: FloorProblem;
  choice: Choice;
  details: FloorDetails;
  today?: Values;
}

export function Chooser(props: Props): ReactNode {
  const t = useText();
  const [isOpen, setOpen] = useState(false);
  const { choice, today } = props;
  const { plans, chosen, recommended, choose } = choice;
  return (
    <>
      <PairChart choice={choice} x="distance" y="satisfaction" today={today} />
      <Weights {...choice} />
      <div className="floor-list-head shortlist">
        <span className="name">{t('floor.heading.layout')}</span>
        {OBJECTIVES.map((name) => (
          <span key={name} className={`number ${name}`}>
            {t(`floor.front.short.${name}`)}
          </span>
        ))}
      </div>
      <div className="floor-list shortlist" role="group" aria-label={t('floor.front.shortlist')}>
        {shortlist(plans, recommended).map(({ index, role }) => (
          <button
            key={index}
            type="button"
            aria-pressed={index === chosen}
            onClick={() => choose(index)}
            onKeyDown={(event) => stepWithArrows(event)?.click()}
          >
            <span className={`name ${role}`}>{t(`floor.front.role.${role}`)}</span>
            {OBJECTIVES.map((name) => (
              <span key={name} className={`number ${name}`}>
                {valueText(name, plans[index][name], t)}
              </span>
            ))}
          </button>
        ))}
      </div>
      <Button variant="subtle" size="compact-sm" m={4} flex="none" onClick={() => setOpen(true)}>
        {t('floor.front.all', { count: plans.length })}
      </Button>
      {isOpen && <FrontDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

function Weights({ weights, weigh }: Choice): ReactNode {
  const t = useText();
  // Weights from a file may be of any size.
  const [most] = useState(() => (Math.max(...weights) <= 4 ? 4 : Math.ceil(Math.max(...weights) / 10) * 10));
  const total = sum(weights, (weight) => weight);
  return (
    <div className="floor-weights" role="group" aria-label={t('floor.front.matters')}>
      <b>{t('floor.front.matters')}</b>
      {OBJECTIVES.map((name, at) => (
        <div key={name}>
          {t(`floor.front.weight.${name}`)}
          <GestureSlider
            size="sm"
            min={0}
            max={most}
            step={most / 20}
            label={null}
            thumbLabel={t(`floor.front.weight.${name}`)}
            value={weights[at]}
            onChange={(weight) => weigh(at, weight, false)}
            onChangeEnd={(weight) => weigh(at, weight, true)}
          />
          <span>{t('format.percent', { value: total > 0 ? weights[at] / total : 1 / 3 })}</span>
        </div>
      ))}
    </div>
  );
}
