/** The dialogs of a planner's screen that lead from a draft to paper. One is open at a time. */
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DraftPlan } from '../../../contract/desk.ts';
import type { Revise } from '../../../core/desk.ts';
import type { Planner } from '../../../core/planner.ts';
import { minuteOfDay, today } from '../../../core/time.ts';
import { useText } from '../../app/text.ts';
import { useUndo } from '../../app/undo.tsx';
import { screenOf } from '../../app/workspace.ts';
import { CompareDialog } from '../desk/CompareDialog.tsx';
import { ReleaseDialog } from '../desk/ReleaseDialog.tsx';
import { HandEditsDialog, ReviseDialog } from '../desk/ReviseDialog.tsx';
import { SheetsDialog } from './SheetsDialog.tsx';

export type DeskDialog =
  | { name: 'add' | 'rest' | 'handEdits' | 'release' }
  | { name: 'print'; prefersChanged?: boolean }
  /** Shows once the draft is another than `before`. */
  | { name: 'changes'; before: number };

/** A planner's own words for revising. */
export interface Revising {
  addLabel: string;
  addHint: string;
  restHint?: string;
  /** The time of day of the plan's last revision. */
  lastNow: (draft: DraftPlan) => number | null;
  renderUnderWay: (draft: DraftPlan, now: number | null) => ReactNode;
}

interface Props {
  planner: Planner;
  draft: DraftPlan;
  revising?: Revising;
  dialog: DeskDialog;
  open: (dialog: DeskDialog | null) => void;
  onStart: (revise: Revise) => void;
}

export function DeskDialogs({ planner, draft, revising, dialog, open, onStart }: Props): ReactNode {
  const t = useText();
  const { take } = useUndo(screenOf(planner));
  const onClose = (): void => open(null);
  switch (dialog.name) {
    case 'add':
    case 'rest': {
      if (!revising) return null;
      const isUnderWay = draft.day === today() && draft.release !== null;
      return (
        <ReviseDialog
          title={dialog.name === 'add' ? revising.addLabel : t('desk.revise.rest')}
          hint={dialog.name === 'add' ? revising.addHint : (revising.restHint ?? t('desk.revise.restHint'))}
          firstNow={isUnderWay ? minuteOfDay() : revising.lastNow(draft)}
          renderUnderWay={(now) => revising.renderUnderWay(draft, now)}
          onStart={(now) => onStart({ goal: dialog.name === 'add' ? 'add' : 'rest', now })}
          onClose={onClose}
        />
      );
    }
    case 'handEdits':
      return <HandEditsDialog onStart={onStart} onClose={onClose} />;
    case 'release':
      return (
        <ReleaseDialog
          planner={planner}
          draft={draft}
          onPrint={() => open({ name: 'print', prefersChanged: true })}
          onClose={onClose}
        />
      );
    case 'print':
      return (
        <SheetsDialog
          planId={draft.id}
          since={draft.lastPrinted ?? undefined}
          prefersChanged={dialog.prefersChanged}
          onClose={onClose}
        />
      );
    case 'changes': {
      if (draft.id === dialog.before) return null;
      const undo = (): void => {
        onClose();
        take('undo');
      };
      const buttons = (
        <>
          <Button variant="default" me="auto" onClick={undo}>
            {t('app.undo')}
          </Button>
          <Button variant="default" data-autofocus onClick={onClose}>
            {t(draft.isReleased ? 'app.close' : 'desk.compare.keep')}
          </Button>
          {revising && !draft.isReleased && (
            <Button onClick={() => open({ name: 'release' })}>{t('desk.release.next')}</Button>
          )}
        </>
      );
      return (
        <CompareDialog
          planner={planner}
          before={{ planId: dialog.before, name: t('desk.compare.before') }}
          after={{ planId: draft.id, name: t('desk.compare.after') }}
          printed={draft.release?.planId}
          isSameDay
          buttons={buttons}
          onClose={onClose}
        />
      );
    }
  }
}
