import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { truckColour } from '../../../core/palette.ts';
import { type Axis, type ChartPoint, Plot } from './Plot.tsx';

export interface Line {
  /** For the legend, which a single line does without. */
  name: string;
  points: ChartPoint[];
}

interface Props {
  label: string;
  x: Axis;
  y: Axis;
  lines: Line[];
  /** A value holds until the next, as the best plan so far does. */
  isStepped?: boolean;
}

export function LineChart({ label, x, y, lines, isStepped }: Props): ReactNode {
  return (
    <>
      <Plot x={x} y={y} points={lines.flatMap((line) => line.points)} role="img" aria-label={label}>
        {(across, up) =>
          lines.map(({ name, points }, index) => {
            const path = points.map((point, at) => {
              const [left, top] = [across(point.x), up(point.y)];
              return at === 0 ? `M${left} ${top}` : isStepped ? `H${left}V${top}` : `L${left} ${top}`;
            });
            return (
              <g key={name} fill={truckColour(index + 1)}>
                <path d={path.join('')} fill="none" stroke={truckColour(index + 1)} strokeWidth={2} />
                {(isStepped ? points.slice(-1) : points).map((point, at) => (
                  <circle key={at} cx={across(point.x)} cy={up(point.y)} r={4}>
                    <title>{`${x.format(point.x)}: ${y.format(point.y)}`}</title>
                  </circle>
                ))}
              </g>
            );
          })
        }
      </Plot>
      {lines.length > 1 && (
        <Group className="timeline-legend" gap="md">
          {lines.map(({ name }, index) => (
            <span key={name}>
              <i style={{ background: truckColour(index + 1), blockSize: 3 }} /> {name}
            </span>
          ))}
        </Group>
      )}
    </>
  );
}
