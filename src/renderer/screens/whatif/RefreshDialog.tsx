import { Button, SegmentedControl, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Scenario } from '../../../contract/what-if.ts';
import { describeFault } from '../../../core/fault.ts';
import type { InputChange } from '../../../core/tables/input-changes.ts';
import { act } from '../../api/actions.ts';
import { useCoreEach } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { inputChangeText } from '../../components/desk/status.tsx';
import { Dialog } from '../../components/Dialog.tsx';

const MOST_FAULTS = 5;

interface Props {
  scenario: Scenario & { id: number };
  dayOnTop: string;
  onClose: () => void;
}

export function RefreshDialog({ scenario: { id, name, day: ownDay }, dayOnTop, onClose }: Props): ReactNode {
  const t = useText();
  const days = [...new Set([ownDay, dayOnTop])];
  const [day, setDay] = useState(ownDay);
  const previews = useCoreEach(
    'scenarios.previewRefresh',
    days.map((each) => ({ id, day: each })),
  );
  if (!previews) return null;
  const { kept, lost, faults } = previews[days.indexOf(day)];
  const listed = (changes: InputChange[]): string => changes.map((change) => inputChangeText(change, t)).join(' ');
  const refresh = (keepsChanges: boolean): void => {
    act('scenarios.refresh', { id, day, keepsChanges });
    onClose();
  };
  return (
    <Dialog
      title={t('whatif.refresh.title', { name })}
      size={580}
      onClose={onClose}
      buttons={
        <>
          <Button variant="default" onClick={onClose}>
            {t('app.cancel')}
          </Button>
          {kept.length > 0 && (
            <Button variant="default" onClick={() => refresh(false)}>
              {t('whatif.refresh.drop')}
            </Button>
          )}
          <Button disabled={faults.length > 0} onClick={() => refresh(true)}>
            {t(kept.length > 0 ? 'whatif.refresh.keep' : 'whatif.refresh.plain')}
          </Button>
        </>
      }
    >
      {days.length > 1 && (
        <SegmentedControl
          aria-label={t('app.day.label')}
          value={day}
          onChange={setDay}
          data={days.map((value) => ({ value, label: t('format.shortDay', { value }) }))}
        />
      )}
      <Text size="sm">{t(day ? 'whatif.refresh.ofDay' : 'whatif.refresh.ofSite', { day })}</Text>
      {kept.length > 0 && <Text size="sm">{t('whatif.refresh.kept', { changes: listed(kept) })}</Text>}
      {lost.length > 0 && (
        <Text size="sm" c="var(--red-text)">
          {t('whatif.refresh.lost', { changes: listed(lost) })}
        </Text>
      )}
      {faults.length > 0 && (
        <Text size="sm" c="var(--red-text)" className="lines">
          {[t('whatif.refresh.misfits'), ...faults.slice(0, MOST_FAULTS).map((fault) => describeFault(fault, t))].join(
            '\n',
          )}
        </Text>
      )}
    </Dialog>
  );
}
