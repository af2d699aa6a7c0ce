import type { ReactNode } from 'react';
import { type Objective, OBJECTIVES, type Values } from '../../../../planners/floor/plan.ts';
import { useText } from '../../../app/text.ts';
import { FrontChart } from '../../../components/charts/FrontChart.tsx';
import type { Axis } from '../../../components/charts/Plot.tsx';
import { RampLegend } from '../map/Legend.tsx';
import { RAMPS } from '../map/ramps.ts';
import { valueText } from './Headline.tsx';
import type { Choice } from './useChoice.ts';

interface Props {
  choice: Choice;
  x: Objective;
  y: Objective;
  today?: Values;
}

/** Two objectives as the axes, and the third as the colour. */
export function PairChart({ choice: { plans, chosen, recommended, choose }, x, y, today }: Props): ReactNode {
  const t = useText();
  const [third] = OBJECTIVES.filter((name) => name !== x && name !== y);
  const values = plans.map((plan) => plan[third]);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const axis = (name: Objective): Axis => ({
    label: t(`floor.heading.${name}`),
    format: (value) => t(name === 'distance' ? 'format.whole' : 'format.decimal', { value }),
  });
  const label = t(`floor.figure.${third}`);
  return (
    <div className="floor-chart column fill">
      <FrontChart
        label={t('floor.front.chart', { x: t(`floor.figure.${x}`), y: t(`floor.figure.${y}`) })}
        x={axis(x)}
        y={axis(y)}
        points={plans.map((plan) => ({
          x: plan[x],
          y: plan[y],
          colour: RAMPS.front((plan[third] - low) / (high - low || 1)),
          text: t('app.front.value', { label, value: valueText(third, plan[third], t) }),
        }))}
        chosen={chosen}
        recommended={recommended}
        onChoose={choose}
        landmarks={today && [{ x: today[x], y: today[y], label: t('floor.map.today') }]}
      />
      <RampLegend
        label={label}
        ramp={high > low ? RAMPS.front : () => RAMPS.front(0)}
        low={valueText(third, low, t)}
        high={high > low ? valueText(third, high, t) : ''}
      />
    </div>
  );
}
