import { Button, Group, Text, TextInput, Title } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { CalendarCheck, ChevronLeft, ChevronRight, FileUp, Redo2, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { addDays, isDay, today } from '../../domain/time.ts';
import { act } from '../api/actions.ts';
import { useCore } from '../api/queries.ts';
import { IconButton } from '../components/IconButton.tsx';
import { JalaliDayField } from './JalaliDayField.tsx';
import { useText } from './text.ts';
import { useWorkspace } from './workspace.ts';

/** So that keys work on a Persian layout too. */
export const PHYSICAL = { usePhysicalKeys: true };

export function TopBar({ title }: { title: string }): ReactNode {
  const t = useText();
  const { day, openImport } = useWorkspace();
  const status = useCore('site.status', { day });
  const undo = (): void => act('history.undo', {});
  const redo = (): void => act('history.redo', {});
  useHotkeys(
    [
      ['mod+Z', undo, PHYSICAL],
      ['mod+Y', redo, PHYSICAL],
      ['mod+shift+Z', redo, PHYSICAL],
    ],
    ['INPUT', 'TEXTAREA'],
  );
  return (
    <header className="topbar">
      <Title order={1} size="h4" miw={110}>
        {title}
      </Title>
      <DayPicker />
      <Group gap={4} ms="auto" wrap="nowrap">
        <IconButton
          Icon={Undo2}
          label={status?.undo ? t('app.undoStep', { step: t(status.undo.key, status.undo.params) }) : t('app.undo')}
          disabled={!status?.undo}
          onClick={undo}
        />
        <IconButton
          Icon={Redo2}
          label={status?.redo ? t('app.redoStep', { step: t(status.redo.key, status.redo.params) }) : t('app.redo')}
          disabled={!status?.redo}
          onClick={redo}
        />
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
