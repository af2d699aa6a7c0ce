import { Button, NativeSelect, Popover, Stack, TextInput } from '@mantine/core';
import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { solveOptionsSchema } from '../../../core/job.ts';
import { plainNumerals } from '../../../core/text/digits.ts';
import { useText } from '../../app/text.ts';

interface Options {
  method: string;
  timeLimit: number;
  seed: number;
}

interface Props {
  options: Options;
  methods?: { value: string; label: string }[];
  onChange: (options: Options) => void;
}

export function AdvancedOptions({ options, methods, onChange }: Props): ReactNode {
  const t = useText();
  const numberField = (name: 'timeLimit' | 'seed', description?: string): ReactNode => (
    <TextInput
      label={t(`app.planner.${name}`)}
      description={description}
      inputMode="decimal"
      defaultValue={options[name]}
      onChange={({ currentTarget: { value } }) => {
        if (solveOptionsSchema.shape[name].safeParse(Number(plainNumerals(value))).success)
          onChange({ ...options, [name]: Number(plainNumerals(value)) });
      }}
      // What was typed may not have been accepted; show what will be used.
      onBlur={({ currentTarget }) => (currentTarget.value = String(options[name]))}
    />
  );
  return (
    <Popover position="bottom-start" shadow="md" trapFocus returnFocus width={320}>
      <Popover.Target>
        <Button variant="subtle" color="gray" px="xs" rightSection={<ChevronDown size={14} />}>
          {t('app.planner.advanced')}
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <Stack gap="xs">
          {methods && (
            <NativeSelect
              label={t('app.planner.method')}
              data={methods}
              value={options.method}
              onChange={(event) => onChange({ ...options, method: event.currentTarget.value })}
            />
          )}
          {numberField('timeLimit')}
          {numberField('seed', t('app.planner.seedHint'))}
        </Stack>
      </Popover.Dropdown>
    </Popover>
  );
}
