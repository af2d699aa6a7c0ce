import type { ReactNode } from 'react';
import type { Planner } from '../../../core/planner.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { Dialog } from '../Dialog.tsx';
import { FiguresCompared, RemarkList, SheetsChanged } from './Changes.tsx';

interface Props {
  planner: Planner;
  before: { planId: number; name: string };
  after: { planId: number; name: string };
  /** Plans of different days share only their figures. */
  isSameDay: boolean;
  /** The plan whose sheets are on paper, if that is not `before`. */
  printed?: number;
  buttons?: ReactNode;
  onClose: () => void;
}

export function CompareDialog({ planner, before, after, isSameDay, printed, buttons, onClose }: Props): ReactNode {
  const t = useText();
  const comparison = useCore('plans.compare', { before: before.planId, after: after.planId });
  const onPaper = useCore('plans.compare', { before: printed ?? before.planId, after: after.planId });
  if (!comparison || !onPaper) return null;
  return (
    <Dialog title={t('desk.compare.title')} size={720} buttons={buttons} onClose={onClose}>
      <FiguresCompared
        measures={planner.desk.measures}
        figures={comparison.figures}
        names={[before.name, after.name]}
      />
      {isSameDay && <RemarkList remarks={comparison.changes} label={t('desk.compare.title')} />}
      {isSameDay && planner.scope === 'day' && <SheetsChanged {...onPaper} />}
    </Dialog>
  );
}
