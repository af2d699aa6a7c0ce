import { Button, Group, NativeSelect, TextInput } from '@mantine/core';
import { Play } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { describeError } from '../../../core/fault.ts';
import type { Planner } from '../../../core/planner.ts';
import type { Column, Table } from '../../../core/tables/declare.ts';
import type { Translate } from '../../../core/text/message.ts';
import { whyIdle } from '../../../planners/all/what-if/idle-changes.ts';
import { METHOD, sweepableSettings, type Target, targetOf, valuesFor } from '../../../planners/all/what-if/sweep.ts';
import { call } from '../../api/bridge.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { Notice } from '../../components/Notice.tsx';
import type { StudyProps } from './study.ts';

const MOST_ROWS_OFFERED = 200;

export function SweepForm({
  planner,
  request,
  onStart,
}: Pick<StudyProps, 'planner' | 'request'> & { onStart: (id: number) => void }): ReactNode {
  const t = useText();
  const groups = choicesOf(planner, t);
  const [name, setName] = useState(groups[0].items[0].value);
  const [id, setId] = useState('');
  const [typed, setTyped] = useState<string | null>(null);
  const [error, setError] = useState<string | null>(null);
  const target = targetOf(planner, name);
  const values = typed ?? (target.kind === 'method' ? planner.methods.join(', ') : firstValues(target.column));
  const reading = readingOf(target, values, t);
  const idle = whyIdle(planner, target);

  function pick(value: string): void {
    setName(value);
    setId('');
    setTyped(null);
    setError(null);
  }

  function start(): void {
    setError(reading.error ?? null);
    if (reading.error) return;
    const whole = id === '' ? name : name.replace('.', () => `.${id}.`);
    call('sweeps.start', { ...request, target: whole, values: reading.values }).then(onStart, (cause: unknown) =>
      setError(describeError(cause, t)),
    );
  }

  return (
    <>
      <Group gap="xs" align="start" wrap="nowrap">
        <NativeSelect
          w={280}
          label={t('whatif.target')}
          data={groups}
          value={name}
          onChange={(event) => pick(event.currentTarget.value)}
        />
        {target.kind === 'column' && target.table.key.length === 1 && (
          <RowField table={target.table} id={id} onChange={setId} />
        )}
        <TextInput
          flex={1}
          label={t('whatif.values')}
          description={
            typed && reading.values.length > 0
              ? t('whatif.readAs', { count: reading.values.length, values: reading.values.join(' · ') })
              : t('whatif.valuesHint')
          }
          inputWrapperOrder={['label', 'input', error ? 'error' : 'description']}
          dir="ltr"
          value={values}
          error={error}
          onChange={(event) => {
            setTyped(event.currentTarget.value);
            setError(null);
          }}
          onKeyDown={(event) => event.key === 'Enter' && start()}
        />
        <Button mt={22} leftSection={<Play size={15} />} onClick={start}>
          {t('whatif.run')}
        </Button>
      </Group>
      {idle && <Notice>{t(idle.key, idle.params)}</Notice>}
    </>
  );
}

function readingOf(target: Target, list: string, t: Translate): { values: string[]; error?: string } {
  try {
    return { values: valuesFor(target, list) };
  } catch (error) {
    return { values: [], error: describeError(error, t) };
  }
}

function RowField({ table, id, onChange }: { table: Table; id: string; onChange: (id: string) => void }): ReactNode {
  const t = useText();
  const { day } = useWorkspace();
  const rows = useCore('tables.read', { table: table.name, day }) ?? [];
  const data = rows.slice(0, MOST_ROWS_OFFERED).map(({ cells }) => {
    const value = String(cells[table.key[0]]);
    return { value, label: String(cells.name ?? value) };
  });
  return (
    <NativeSelect
      w={200}
      label={t('whatif.row')}
      data={[{ value: '', label: t('whatif.allRows') }, ...data]}
      value={id}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}

function firstValues({ kind, choices, min, max, default: byDefault }: Column): string {
  if (choices) return choices.join(', ');
  if (kind === 'flag') return 'yes, no';
  // Such counts are small, or not set at all.
  if (kind === 'integer' && min === 1 && byDefault !== undefined) return '1, 2, 3';
  if (kind === 'time') return '+0, +30, +60';
  return min === 0 && max === 1 ? '0, 0.5, 1' : 'x1, x1.2, x1.4';
}

/** Columns of text, such as names and references, are a scenario's to change. */
function choicesOf(planner: Planner, t: Translate): { group: string; items: { value: string; label: string }[] }[] {
  const item = (value: string): { value: string; label: string } => ({ value, label: targetText(planner, value, t) });
  const variable = (columns: Table['columns']): string[] =>
    Object.keys(columns).filter((name) => !['text', 'date'].includes(columns[name].kind));
  const ofTables = planner.tables.map((table) => ({
    group: t(`table.${table.name}.label`),
    items: variable(table.columns)
      .filter((name) => !table.key.includes(name))
      .map((name) => item(`${table.name}.${name}`)),
  }));
  const settings = {
    group: t('table.settings.label'),
    items: [...variable(sweepableSettings(planner)), METHOD].map(item),
  };
  return [settings, ...ofTables].filter(({ items }) => items.length > 0);
}

export function targetText(planner: Planner, name: string, t: Translate): string {
  const target = targetOf(planner, name);
  if (target.kind === 'method') return t('app.planner.method');
  if (target.kind === 'setting') return t(`setting.${target.key}.label`);
  const { table, key, id } = target;
  const params = {
    table: t(`table.${table.name}.label`),
    column: t(`table.${table.name}.column.${key}.label`),
    id: id ?? '',
  };
  return t(id === undefined ? 'whatif.columnName' : 'whatif.cellName', params);
}
