import { Autocomplete } from '@mantine/core';
import { type ComponentProps, type ReactNode, useMemo } from 'react';
import type { Column } from '../../../core/tables/declare.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { searchable } from './filters.ts';

const MOST_OFFERED = 50;

type FieldProps = ComponentProps<typeof Autocomplete>;

export const hasChoices = (column: Column): boolean =>
  Boolean(column.references ?? column.choices) || column.kind === 'flag';

/** Suggests what a column may hold. An id is found by its name too. */
export function ChoiceField({ column, ...field }: { column: Column } & FieldProps): ReactNode {
  const t = useText();
  if (column.references) return <ReferenceField target={column.references} hasZones={column.orZone} {...field} />;
  return (
    <Suggesting
      labels={new Map((column.choices ?? ['yes', 'no']).map((choice) => [choice, t(`choice.${choice}`)]))}
      {...field}
    />
  );
}

function ReferenceField({
  target,
  hasZones,
  ...field
}: { target: string; hasZones?: boolean } & FieldProps): ReactNode {
  const t = useText();
  const { day, scenario } = useWorkspace();
  const rows = useCore('tables.read', { table: target, day, scenario });
  const labels = useMemo(() => {
    const all = (rows ?? []).map(({ cells }) => cells);
    const zones = hasZones ? all.flatMap(({ zone }) => (zone ? [[String(zone), String(zone)] as const] : [])) : [];
    return new Map([...zones, ...all.map(({ id, name, plate }) => [String(id), inRow([id, name, plate], t)] as const)]);
  }, [rows, hasZones, t]);
  return <Suggesting labels={labels} {...field} />;
}

function Suggesting({ labels, ...field }: { labels: Map<string, string> } & FieldProps): ReactNode {
  const value = field.value ?? '';
  const typed = labels.has(value) ? '' : searchable(value);
  const matches = [...labels].filter(([, label]) => searchable(label).includes(typed)).map(([id]) => id);
  return (
    <Autocomplete
      {...field}
      data={matches.slice(0, MOST_OFFERED)}
      filter={({ options }) => options}
      renderOption={({ option }) => labels.get(option.value)}
    />
  );
}
