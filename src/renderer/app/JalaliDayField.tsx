/** The browser's own date field knows only the Gregorian calendar. */
import { Button, Group, Popover, SimpleGrid, Text, TextInput } from '@mantine/core';
import { CalendarDays, ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { inJalali, parseDay } from '../../core/calendar.ts';
import { range } from '../../core/collections.ts';
import { plainNumerals } from '../../core/text/digits.ts';
import { addDays } from '../../core/time.ts';
import { shownCell } from '../components/editor/shown-cell.ts';
import { IconButton } from '../components/IconButton.tsx';
import { useText } from './text.ts';

interface Props {
  day: string;
  onChange: (day: string) => void;
}

export function JalaliDayField({ day, onChange }: Props): ReactNode {
  const t = useText();
  const [typed, setTyped] = useState<string | null>(null);
  const [isOpen, setOpen] = useState(false);
  const typedDay = typed === null ? day : parseDay(plainNumerals(typed.trim()));
  const commit = (): void => {
    if (typedDay) onChange(typedDay);
    setTyped(null);
  };
  return (
    <>
      <TextInput
        size="xs"
        w={96}
        dir="ltr"
        aria-label={t('app.day.label')}
        value={typed ?? shownCell({ kind: 'date' }, day, t)}
        error={typedDay === null}
        onChange={(event) => setTyped(event.currentTarget.value)}
        onBlur={commit}
        onKeyDown={(event) => event.key === 'Enter' && commit()}
      />
      <Popover opened={isOpen} onChange={setOpen} shadow="md" trapFocus returnFocus withRoles={false}>
        <Popover.Target>
          <div>
            <IconButton Icon={CalendarDays} label={t('app.day.pick')} onClick={() => setOpen(!isOpen)} />
          </div>
        </Popover.Target>
        <Popover.Dropdown p="xs">
          <Month
            day={day}
            onChange={(picked) => {
              onChange(picked);
              setOpen(false);
            }}
          />
        </Popover.Dropdown>
      </Popover>
    </>
  );
}

const firstOfMonth = (day: string): string => addDays(day, 1 - inJalali(day).day);

function Month({ day, onChange }: Props): ReactNode {
  const t = useText();
  const [first, setFirst] = useState(firstOfMonth(day));
  const next = firstOfMonth(addDays(first, 31));
  const saturday = addDays(first, -((new Date(first).getUTCDay() + 1) % 7));
  const days = range(42).map((index) => addDays(saturday, index));
  return (
    <>
      <Group justify="space-between" mb={6}>
        <IconButton
          Icon={ChevronLeft}
          label={t('app.day.previousMonth')}
          onClick={() => setFirst(firstOfMonth(addDays(first, -1)))}
        />
        <b>{t('format.month', { value: first })}</b>
        <IconButton Icon={ChevronRight} label={t('app.day.nextMonth')} onClick={() => setFirst(next)} />
      </Group>
      <SimpleGrid cols={7} spacing={2} verticalSpacing={2}>
        {days.slice(0, 7).map((value) => (
          <Text key={value} size="xs" c="dimmed" ta="center">
            {t('format.weekday', { value })}
          </Text>
        ))}
        {days
          .filter((value) => value < next)
          .map((value) =>
            value < first ? (
              <span key={value} />
            ) : (
              <Button
                key={value}
                size="compact-sm"
                variant={value === day ? 'filled' : 'subtle'}
                data-autofocus={value === day || undefined}
                aria-label={t('format.day', { value })}
                onClick={() => onChange(value)}
              >
                {t('format.whole', { value: inJalali(value).day })}
              </Button>
            ),
          )}
      </SimpleGrid>
    </>
  );
}
