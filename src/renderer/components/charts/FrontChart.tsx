/** The plans of a front in two objectives, to click on or step through with the arrow keys. */
import type { KeyboardEvent, ReactNode } from 'react';
import { inRow } from '../../../core/text/in-row.ts';
import { useText } from '../../app/text.ts';
import { type Axis, type ChartPoint, Plot, type Scale } from './Plot.tsx';

interface Props {
  label: string;
  x: Axis;
  y: Axis;
  /** `colour` may show a third objective; `text` then says it in words. */
  points: (ChartPoint & { colour?: string; text?: string })[];
  chosen: number;
  recommended: number;
  onChoose: (index: number) => void;
  /** Joins the points, as suits a front of two objectives. */
  hasLine?: boolean;
  /** What the plans are compared with, such as today's way of working. */
  landmarks?: (ChartPoint & { label: string })[];
}

const ARROWS: Record<string, number | undefined> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

export function FrontChart(props: Props): ReactNode {
  const { label, x, y, points, chosen, recommended, onChoose, hasLine, landmarks = [] } = props;
  const t = useText();
  const inOrder = [...points.keys()].sort((one, other) => points[one].x - points[other].x);

  function onKeyDown(event: KeyboardEvent): void {
    const step = ARROWS[event.key];
    const next = step && inOrder[inOrder.indexOf(chosen) + step];
    if (next === undefined) return;
    event.preventDefault();
    onChoose(next);
    event.currentTarget.querySelectorAll<SVGElement>('[role=radio]')[next].focus();
  }

  function draw(across: Scale, up: Scale): ReactNode {
    const at = (point: ChartPoint): string => `${across(point.x)},${up(point.y)}`;
    const caption = (point: ChartPoint, text: string): ReactNode => {
      const [left, right] = across.range();
      const isOnRight = across(point.x) > (left + right) / 2;
      return (
        <text
          key={text}
          className="caption"
          x={across(point.x) + (isOnRight ? -10 : 10)}
          y={up(point.y) - 10}
          textAnchor={isOnRight ? 'end' : 'start'}
        >
          {text}
        </text>
      );
    };
    return (
      <>
        {hasLine && <polyline points={inOrder.map((index) => at(points[index])).join(' ')} />}
        {landmarks.map((point) => (
          <path key={point.label} className="landmark" d={`M${at(point)}m0 -6l6 6l-6 6l-6 -6z`} />
        ))}
        {points.map((point, index) => {
          const name = [
            t('app.front.value', { label: x.label, value: x.format(point.x) }),
            t('app.front.value', { label: y.label, value: y.format(point.y) }),
            point.text,
            index === recommended && t('app.front.recommended'),
          ];
          return (
            <circle
              key={index}
              role="radio"
              aria-checked={index === chosen}
              tabIndex={index === chosen ? 0 : -1}
              transform={`translate(${at(point)})`}
              r={points.length > 40 ? 3.5 : 5}
              style={{ fill: point.colour }}
              onClick={() => onChoose(index)}
            >
              <title>{inRow(name, t)}</title>
            </circle>
          );
        })}
        <circle className="ring recommended" transform={`translate(${at(points[recommended])})`} r={8} />
        <circle className="ring" transform={`translate(${at(points[chosen])})`} r={11} />
        {landmarks.map((point) => caption(point, point.label))}
        {caption(points[recommended], t('app.front.recommended'))}
      </>
    );
  }

  return (
    <Plot
      x={x}
      y={y}
      points={[...points, ...landmarks]}
      role="radiogroup"
      aria-label={label}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      {draw}
    </Plot>
  );
}
