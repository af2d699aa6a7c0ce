/** The setting `alpha`, in words. */
import { Button, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { doorsSettings } from '../../../planners/doors/tables.ts';
import { showError } from '../../api/actions.ts';
import { useText } from '../../app/text.ts';
import { GestureSlider } from '../../components/GestureSlider.tsx';
import { useSetting } from '../../components/settings/useSetting.ts';

const LEVELS = ['hopeful', 'confident', 'average', 'careful', 'cautious'] as const;

export function Caution({ planned, onPlan }: { planned: number; onPlan: () => void }): ReactNode {
  const t = useText();
  const [saved, , store] = useSetting('alpha');
  const [moved, setMoved] = useState<number>();
  const stored = saved === undefined ? planned : Number(saved || doorsSettings.alpha.default);
  const alpha = moved ?? stored;
  const level = LEVELS[Math.round(alpha * (LEVELS.length - 1))];

  async function settle(value: number): Promise<void> {
    if (value !== stored) await store(String(value)).catch(showError);
    setMoved(undefined);
  }

  return (
    <div className="caution">
      <Text fz={13}>
        <b>{t('doors.screen.cautionIs', { level: t(`doors.screen.caution.${level}.name`) })}</b>{' '}
        {t(`doors.screen.caution.${level}.hint`)}
      </Text>
      <GestureSlider
        min={0}
        max={1}
        step={0.25}
        value={alpha}
        label={null}
        thumbLabel={t('doors.screen.cautionLabel')}
        marks={LEVELS.map((_, index) => ({ value: index / (LEVELS.length - 1) }))}
        onChange={setMoved}
        onChangeEnd={(value) => void settle(value)}
      />
      {stored !== planned && (
        <Button size="compact-sm" onClick={onPlan}>
          {t('doors.screen.planWithCaution')}
        </Button>
      )}
    </div>
  );
}
