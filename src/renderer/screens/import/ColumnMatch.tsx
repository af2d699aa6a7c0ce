import type { ReactNode } from 'react';
import type { PreviewColumn } from '../../../contract/import.ts';
import type { Table } from '../../../core/tables/declare.ts';
import type { Translate } from '../../../core/text/message.ts';
import { tableNamed } from '../../../planners/all/tables.ts';
import { useText } from '../../app/text.ts';
import type { SheetProps } from './sheet-props.ts';

/** A header of the file, over what it was taken for. */
export function ColumnMatch({ column, sheet, onCorrect }: SheetProps & { column: PreviewColumn }): ReactNode {
  const t = useText();
  const { header, target, unit, units, isGuess } = column;

  function choose(chosen: string): void {
    const displaced = sheet.columns.filter(
      (other) => chosen !== '' && !chosen.endsWith(':item') && other.target === chosen,
    );
    onCorrect({ columns: { ...Object.fromEntries(displaced.map((other) => [other.header, ''])), [header]: chosen } });
  }

  return (
    <th scope="col" data-match={target === '' ? 'none' : isGuess ? 'guess' : 'sure'}>
      <bdi title={header}>{header}</bdi>
      {sheet.table && (
        <div className="import-match">
          <select
            aria-label={t('import.matchOf', { header })}
            title={isGuess ? t('import.guess') : undefined}
            value={target}
            onChange={(event) => choose(event.currentTarget.value)}
          >
            {[['', t('import.noColumn')], ...targetsOf(tableNamed(sheet.table), t)].map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
          {units.length > 0 && (
            <select
              aria-label={t('import.unitOf', { header })}
              value={unit}
              onChange={(event) => onCorrect({ columns: { [header]: `${target}:${event.currentTarget.value}` } })}
            >
              {units.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          )}
        </div>
      )}
    </th>
  );
}

function targetsOf({ name: table, columns, scope }: Table, t: Translate): string[][] {
  const all = Object.entries(columns).map(([name, column]) => ({
    ...column,
    name,
    label: t(`table.${table}.column.${name}.label`),
  }));
  const withRole =
    (role: 'total' | 'date' | 'item') =>
    ({ name, label }: (typeof all)[number]) => [`${name}:${role}`, t(`import.target.${role}`, { label })];
  return [
    // The unit has a box of its own.
    ...all.map(({ name, label, unit }) => [name, unit ? label.replace(` (${unit})`, '') : label]),
    ...all.filter(({ total }) => total).map(withRole('total')),
    ...all.filter(({ kind }) => kind === 'time' && scope === 'day').map(withRole('date')),
    ...all.filter(({ ticks }) => ticks).map(withRole('item')),
  ];
}
