import type { ReactNode } from 'react';
import { COST_PARTS, type CostPart } from '../../../planners/network/view.ts';

export function FillBar({ share, colour }: { share: number; colour: string }): ReactNode {
  return (
    <span className="share-bar" aria-hidden>
      <i style={{ inlineSize: `${100 * Math.min(1, share)}%`, background: colour }} />
    </span>
  );
}

/** `whole` is the cost that fills the bar. */
export function CostBar({ costs, whole }: { costs: Record<CostPart, number>; whole: number }): ReactNode {
  return (
    <span className="share-bar costs" aria-hidden>
      {COST_PARTS.map((part) => (
        <i key={part} data-part={part} style={{ inlineSize: `${(100 * costs[part]) / (whole || 1)}%` }} />
      ))}
    </span>
  );
}

export const PartMark = ({ part }: { part: CostPart }): ReactNode => <i className="part-mark" data-part={part} />;
