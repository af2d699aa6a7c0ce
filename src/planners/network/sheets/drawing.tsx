/** The network in millimetres, legible in black and white. */
import { lookUp, nameOf } from '../../../core/collections.ts';
import type { Place } from '../../../core/legs.ts';
import { type Block, lines, stack } from '../../../core/sheets/blocks.tsx';
import { PAGE_WIDTH } from '../../../core/sheets/measure.ts';
import type { Translate } from '../../../core/text/message.ts';
import { type NetworkProblem, placesOf } from '../model.ts';
import { sketchOf } from '../sketch.ts';
import { bundlesOf, type PlanView } from '../view.ts';

const HEIGHT = 92;
const MARGIN = { x: 24, y: 6 };
const MM_A_LETTER = 1.7;
const LINE = 3.4;

export function networkDrawing(problem: NetworkProblem, { sites, routes }: PlanView, t: Translate): Block {
  const { points, isSchematic } = sketchOf(problem);
  const [xs, ys] = [0, 1].map((axis) => [...points.values()].map((point) => point[axis]));
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const scale = Math.min(
    (PAGE_WIDTH - 2 * MARGIN.x) / (right - left || 1e-9),
    (HEIGHT - 2 * MARGIN.y) / (bottom - top || 1e-9),
  );
  const at = (place: Place): number[] => {
    const [x, y] = lookUp(points, place);
    return [PAGE_WIDTH / 2 + (x - (left + right) / 2) * scale, HEIGHT / 2 + (y - (top + bottom) / 2) * scale].map(
      (value) => Math.round(value * 100) / 100,
    );
  };
  const size = points.size > 300 ? 0.4 : 1;
  const marks = (places: Place[], shape: string): string =>
    places.map((place) => `M${at(place).join(' ')}${shape}`).join('');

  const taken: { x: number; y: number; half: number }[] = [];
  const labels = sites
    .toSorted((one, other) => Number(other.isOpen) - Number(one.isOpen))
    .flatMap(({ place, isOpen }) => {
      const [[x, middle], half] = [at(place), (nameOf(place).length * MM_A_LETTER) / 2];
      const y = [middle - 2.6, middle + 4.8].find((line) =>
        taken.every((other) => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - line) > LINE),
      );
      if (y === undefined) return [];
      taken.push({ x, y, half });
      return (
        <text key={place.id} x={x} y={y} fontWeight={isOpen ? 700 : 400}>
          {nameOf(place)}
        </text>
      );
    });

  const node = (
    <svg
      viewBox={`0 0 ${PAGE_WIDTH} ${HEIGHT}`}
      style={{ blockSize: `${HEIGHT}mm` }}
      role="img"
      aria-label={t('network.screen.map')}
    >
      {bundlesOf(routes).map(({ kind, colour, legs }, index) => (
        <path
          key={index}
          d={legs.map((leg) => `M${leg.map(at).join('L')}`).join('')}
          fill="none"
          stroke={colour}
          strokeWidth={0.3 * size}
          strokeDasharray={kind === 'pickup' ? '1.4 1' : undefined}
        />
      ))}
      <g fill="#fff" stroke="#000" strokeWidth={0.25 * size}>
        <path d={marks(placesOf(problem.supply), `m0 ${-1.2 * size}l${1.2 * size} ${2.1 * size}h${-2.4 * size}z`)} />
        <path
          d={marks(
            placesOf(problem.demand),
            `m${-0.8 * size} 0${[1, -1].map((way) => `a${0.8 * size} ${0.8 * size} 0 1 0 ${way * 1.6 * size} 0`).join('')}`,
          )}
        />
        {sites.map(({ place, isOpen, colour }) => (
          <path
            key={place.id}
            d={marks([place], 'm-1.6 -1.6h3.2v3.2h-3.2z')}
            fill={isOpen ? colour : '#fff'}
            strokeWidth={0.3}
          />
        ))}
      </g>
      <g fontSize={3.1} textAnchor="middle" stroke="#fff" strokeWidth={0.8} paintOrder="stroke">
        {labels}
      </g>
    </svg>
  );
  const legend = [
    t(problem.supply ? 'network.sheet.legend' : 'network.sheet.legendWithoutPickups'),
    isSchematic && t('network.schematic'),
  ];
  return stack([{ height: HEIGHT, node }, lines([{ text: legend.filter(Boolean).join(' '), size: 'small' }])]);
}
