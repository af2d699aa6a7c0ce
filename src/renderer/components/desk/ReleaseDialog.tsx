import { Alert, Button, Text } from '@mantine/core';
import { Printer } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { DraftPlan } from '../../../contract/desk.ts';
import type { Planner } from '../../../core/planner.ts';
import { showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { queryClient, useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { Dialog } from '../Dialog.tsx';
import { RemarkList, SheetsChanged } from './Changes.tsx';

interface Props {
  planner: Planner;
  draft: DraftPlan;
  onPrint: () => void;
  onClose: () => void;
}

export function ReleaseDialog({ planner, draft, onPrint, onClose }: Props): ReactNode {
  const t = useText();
  const { file, input, release, day } = draft;
  const plan = file.plans[file.chosen];
  const warnings = useMemo(() => planner.desk.warnings(planner.buildProblem(input), plan), [planner, input, plan]);
  const { unplanned } = planner.standing(plan);
  const releaseThen = (next: () => void) => () => {
    onClose();
    call('plans.release', { planner: planner.name, day })
      .then(() => queryClient.invalidateQueries())
      .then(next, showError);
  };
  const buttons = (
    <>
      <Button variant="default" onClick={releaseThen(() => {})}>
        {t(warnings.length > 0 ? 'desk.release.confirmWarned' : 'desk.release.confirm')}
      </Button>
      <Button data-autofocus leftSection={<Printer size={16} />} onClick={releaseThen(onPrint)}>
        {t(release ? 'desk.release.andPrintChanged' : 'desk.release.andPrint')}
      </Button>
    </>
  );
  return (
    <Dialog
      title={t('desk.release.title', { revision: (release?.revision ?? 0) + 1 })}
      size={640}
      buttons={buttons}
      onClose={onClose}
    >
      <Text size="sm">{t('desk.release.hint')}</Text>
      {warnings.length > 0 && (
        <Alert color="red" py={6} title={t('desk.release.warnings')}>
          <RemarkList remarks={warnings} label={t('desk.release.warnings')} />
        </Alert>
      )}
      {(draft.isOutOfDate || unplanned > 0) && (
        <Alert color="yellow" py={6}>
          {draft.isOutOfDate && t('app.planner.outOfDate')}{' '}
          {unplanned > 0 && t('desk.release.unplanned', { count: unplanned })}
        </Alert>
      )}
      {release && <SinceRelease before={release.planId} after={draft.id} revision={release.revision} />}
    </Dialog>
  );
}

function SinceRelease({ before, after, revision }: { before: number; after: number; revision: number }): ReactNode {
  const t = useText();
  const comparison = useCore('plans.compare', { before, after });
  const label = t('desk.compare.since', { revision });
  return (
    comparison && (
      <>
        <div>
          <Text size="sm" fw={700}>
            {label}
          </Text>
          <RemarkList remarks={comparison.changes} label={label} />
        </div>
        <SheetsChanged {...comparison} />
      </>
    )
  );
}
