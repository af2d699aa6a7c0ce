import { Button, Group, Text, TextInput, Title } from '@mantine/core';
import { CalendarCheck, ChevronLeft, ChevronRight, FileUp, type LucideIcon, Redo2, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Direction } from '../../contract/undo.ts';
import { addDays, isDay, today } from '../../core/time.ts';
import { useCore } from '../api/queries.ts';
import { IconButton } from '../components/IconButton.tsx';
import { JalaliDayField } from './JalaliDayField.tsx';
import { useText } from './text.ts';
import { useUndo, useUndoKeys } from './undo.tsx';
import { type ScreenName, useWorkspace } from './workspace.ts';

export function TopBar({ screen, scenario }: { screen: ScreenName; scenario?: number }): ReactNode {
  const t = useText();
  const { openImport } = useWorkspace();
  const { view, take } = useUndo(screen, scenario);
  const labels = useCore('history.labels', { view });
  useUndoKeys(take);

  function stepButton(direction: Direction, Icon: LucideIcon): ReactNode {
    const step = labels?.[direction];
    const label = step ? t(`app.${direction}Step`, { step: t(step.key, step.params) }) : t(`app.${direction}`);
    return <IconButton Icon={Icon} label={label} disabled={!step} onClick={() => take(direction)} />;
  }

  return (
    <header className="topbar">
      <Title order={1} size="h4" miw={110}>
        {t(`screen.${screen}`)}
      </Title>
      <DayPicker />
      <Group gap={4} ms="auto" wrap="nowrap">
        {stepButton('undo', Undo2)}
        {stepButton('redo', Redo2)}
        <Button variant="default" size="xs" ms="xs" leftSection={<FileUp size={15} />} onClick={openImport}>
          {t('app.import')}
        </Button>
      </Group>
    </header>
  );
}

function DayPicker(): ReactNode {
  const t = useText();
  const { day, setDay } = useWorkspace();
  // A half-typed date stays in the field without changing the day.
  const [halfTyped, setHalfTyped] = useState<string | null>(null);
  return (
    <Group gap={4} wrap="nowrap">
      <IconButton Icon={ChevronLeft} label={t('app.day.previous')} onClick={() => setDay(addDays(day, -1))} />
      {t.locale.calendar === 'jalali' ? (
        <JalaliDayField day={day} onChange={setDay} />
      ) : (
        <TextInput
          type="date"
          size="xs"
          aria-label={t('app.day.label')}
          value={halfTyped ?? day}
          onBlur={() => setHalfTyped(null)}
          onChange={({ currentTarget: { value } }) => {
            setHalfTyped(isDay(value) ? null : value);
            if (isDay(value)) setDay(value);
          }}
        />
      )}
      <IconButton Icon={ChevronRight} label={t('app.day.next')} onClick={() => setDay(addDays(day, 1))} />
      <IconButton
        Icon={CalendarCheck}
        label={t('app.day.today')}
        disabled={day === today()}
        onClick={() => setDay(today())}
      />
      <Text size="sm" c="dimmed" ms="xs">
        {t('format.day', { value: day })}
      </Text>
    </Group>
  );
}
