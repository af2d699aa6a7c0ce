import { Autocomplete } from '@mantine/core';
import { type ComponentProps, type ReactNode, useMemo } from 'react';
import { itemsOf } from '../../../core/tables/cells.ts';
import { type Column, namedColumns, type Row } from '../../../core/tables/declare.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { WEEKDAYS } from '../../../core/weekdays.ts';
import { tablesWith, wordsIn } from '../../../planners/all/words.ts';
import { useCore, useCoreEach } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { searchable } from './filters.ts';
import { shownCell } from './shown-cell.ts';

const MOST_OFFERED = 50;

type FieldProps = ComponentProps<typeof Autocomplete>;

export const hasChoices = (column: Column): boolean =>
  Boolean(column.references ?? column.choices ?? column.words ?? column.isWeekdays) || column.kind === 'flag';

type ColumnProps = { column: Column } & FieldProps;

/** Suggests what a column may hold. An id is found by its name too. */
export function ChoiceField(props: ColumnProps): ReactNode {
  const t = useText();
  const { references, words, isWeekdays, choices = ['yes', 'no'] } = props.column;
  if (references) return <ReferenceField target={references} {...props} />;
  if (words) return <WordField {...props} />;
  const labels = (isWeekdays ? WEEKDAYS : choices).map(
    (choice) => [choice, shownCell(props.column, choice, t)] as const,
  );
  return <Suggesting labels={new Map(labels)} {...props} />;
}

function ReferenceField({ target, ...props }: { target: string } & ColumnProps): ReactNode {
  const t = useText();
  const { day, scenario } = useWorkspace();
  const rows = useCore('tables.read', { table: target, day, scenario });
  const { column } = props;
  const labels = useMemo(() => {
    const cellsFor = (name: string): Row[] =>
      namedColumns(column).includes(name) ? (rows ?? []).map(({ cells }) => cells) : [];
    return new Map([
      ...cellsFor('zone').flatMap(({ zone }) => (zone ? [[String(zone), String(zone)] as const] : [])),
      ...cellsFor('id').map(({ id, name, plate }) => [String(id), inRow([id, name, plate], t)] as const),
    ]);
  }, [rows, column, t]);
  return <Suggesting labels={labels} {...props} />;
}

/** Offers the features, or the classes, that the site has in use. */
function WordField(props: ColumnProps): ReactNode {
  const { day, scenario } = useWorkspace();
  const kind = props.column.words;
  const tables = tablesWith(kind);
  const stored = useCoreEach(
    'tables.read',
    tables.map(({ name }) => ({ table: name, day, scenario })),
  );
  const words = (stored ?? []).flatMap((rows, at) =>
    wordsIn(
      tables[at],
      rows.map(({ cells }) => cells),
      kind,
    ),
  );
  return <Suggesting labels={new Map(words.map((word) => [word, word]))} {...props} />;
}

/** In a list, a suggestion completes the last item, or follows it once that is whole. */
function Suggesting({ labels, column, ...field }: { labels: Map<string, string> } & ColumnProps): ReactNode {
  const value = field.value ?? '';
  const items = itemsOf(column, value);
  const last = column.isList && /[|,;،؛]\s*$/.test(value) ? '' : (items.at(-1) ?? '');
  const isWhole = last === '' || labels.has(last) || (!column.references && [...labels.values()].includes(last));
  const kept = column.isList ? items.slice(0, isWhole ? undefined : -1) : [];
  const typed = isWhole ? '' : searchable(last);
  const matches = [...labels].filter(
    ([id, label]) => !kept.includes(id) && !kept.includes(label) && searchable(label).includes(typed),
  );
  // A choice is written as it is shown, and a reference as its id.
  const offers = new Map(
    matches.slice(0, MOST_OFFERED).map(([id, label]) => [[...kept, column.references ? id : label].join('|'), label]),
  );
  return (
    <Autocomplete
      {...field}
      data={[...offers.keys()]}
      filter={({ options }) => options}
      renderOption={({ option }) => offers.get(option.value)}
    />
  );
}
