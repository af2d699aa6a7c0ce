import type { ReactNode } from 'react';
import type { Ramp } from './ramps.ts';

export function RampLegend({
  label,
  ramp,
  low,
  high,
}: {
  label: string;
  ramp: Ramp;
  low: string;
  high: string;
}): ReactNode {
  return (
    <div className="floor-legend">
      {label}
      <span dir="ltr">
        {low}
        <i className="ramp" style={{ background: `linear-gradient(to right, ${ramp(0)}, ${ramp(0.5)}, ${ramp(1)})` }} />
        {high}
      </span>
    </div>
  );
}

/** Each mark is the class of its swatch, and what it means. */
export function MarkLegend({ marks }: { marks: [swatch: string, label: string][] }): ReactNode {
  return (
    <div className="floor-legend">
      {marks.map(([swatch, label]) => (
        <span key={swatch}>
          <i className={swatch} />
          {label}
        </span>
      ))}
    </div>
  );
}
