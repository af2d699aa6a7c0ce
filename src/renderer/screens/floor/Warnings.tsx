import type { ReactNode } from 'react';
import type { Violation } from '../../../core/planner.ts';
import { useText } from '../../app/text.ts';

/** Lies over the map, so that the map does not jump when a drag breaks a rule. */
export function Warnings({ warnings }: { warnings: Violation[] }): ReactNode {
  const t = useText();
  if (warnings.length === 0) return null;
  return (
    <ul className="floor-warnings" role="alert">
      {warnings.map(({ message }, index) => (
        <li key={index}>{t(message.key, message.params)}</li>
      ))}
    </ul>
  );
}
