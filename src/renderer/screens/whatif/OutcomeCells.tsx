import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { TrialOutcome } from '../../../contract/what-if.ts';
import { type Measure, measureText } from '../../../core/desk.ts';
import { describeFault } from '../../../core/fault.ts';
import { useText } from '../../app/text.ts';
import { figuresOf, leftOut } from './study.ts';

interface Props {
  measure: Measure;
  outcome: TrialOutcome | null;
  base: TrialOutcome | null;
}

/** A figure, and beside it how far it lies from the base's, unless the two plans do not do the same work. */
export function ComparedFigure({ measure, outcome, base }: Props): ReactNode {
  const t = useText();
  const [value, from] = [outcome, base].map((each) => figuresOf(each)[measure.name]);
  const text = measureText(measure, value, t);
  if (measure.name !== 'unplanned' && leftOut(outcome) !== leftOut(base)) return text;
  if (typeof value !== 'number' || typeof from !== 'number' || text === measureText(measure, from, t)) return text;
  const size = Math.abs(value - from);
  const change = measure.format === 'clock' ? t('whatif.minutes', { value: size }) : measureText(measure, size, t);
  return (
    <>
      {text}{' '}
      <Text span size="xs" c="dimmed">
        {t(value > from ? 'whatif.more' : 'whatif.less', { change })}
      </Text>
    </>
  );
}

export function Incomplete({ outcome }: { outcome: TrialOutcome | null }): ReactNode {
  const t = useText();
  const count = leftOut(outcome);
  if (count === 0) return null;
  return (
    <Text span size="xs" fw={700} c="var(--red-text)" title={t('whatif.incompleteNote', { count })}>
      {t('whatif.incomplete', { count })}
    </Text>
  );
}

export function WhyNoFigures({ outcome }: { outcome: TrialOutcome | null }): ReactNode {
  const t = useText();
  if (outcome && 'figures' in outcome) return null;
  return (
    <Text size="sm" c={outcome ? 'var(--red-text)' : 'dimmed'} className="lines">
      {outcome ? outcome.faults.map((fault) => describeFault(fault, t)).join('\n') : t('whatif.notPlanned')}
    </Text>
  );
}
