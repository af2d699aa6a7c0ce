/** The stored rows that an import would remove or overwrite. */
import { Badge, Tabs, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { LostRow, TableLosses } from '../../../contract/import.ts';
import { tableNamed } from '../../../planners/all/tables.ts';
import { useText } from '../../app/text.ts';
import { shownCell } from '../../components/editor/shown-cell.ts';

export const LOSSES = 'losses';

export function LossesTab({ count }: { count: number }): ReactNode {
  const t = useText();
  const badge = (
    <Badge color="yellow" size="sm" autoContrast>
      {t('format.whole', { value: count })}
    </Badge>
  );
  return (
    <Tabs.Tab value={LOSSES} py={4} ms="auto" rightSection={badge}>
      <Text size="sm" fw={600} ta="start">
        {t('preview.losses.tab')}
      </Text>
      <Text size="xs" c="dimmed" ta="start">
        {t('preview.losses.stored')}
      </Text>
    </Tabs.Tab>
  );
}

export function Losses({ losses }: { losses: TableLosses[] }): ReactNode {
  return (
    <div className="panel fill" tabIndex={0}>
      {losses.map((each) => (
        <LostRows key={each.table} {...each} />
      ))}
    </div>
  );
}

function LostRows({ table, removed, overwritten, rows }: TableLosses): ReactNode {
  const t = useText();
  const { columns } = tableNamed(table);
  const names = Object.keys(columns).filter((name) => rows.some(({ was, now }) => was[name] || now?.[name]));
  const more = removed + overwritten - rows.length;

  function cell({ was, now }: LostRow, name: string): ReactNode {
    const shown = (text: string): string => shownCell(columns[name], text, t);
    if (now?.[name] === undefined) return <bdi>{shown(was[name])}</bdi>;
    return (
      <>
        <del>{shown(was[name])}</del>
        <mark>{t('import.readsAs', { value: shown(now[name]) || t('preview.losses.empty') })}</mark>
      </>
    );
  }

  return (
    <table className="import-grid">
      <caption>{t(`table.${table}.label`)}</caption>
      <thead>
        <tr>
          <th scope="col">{t('import.heading.row')}</th>
          {names.map((name) => (
            <th key={name} scope="col">
              {t(`table.${table}.column.${name}.label`)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => {
          const state = row.now ? 'overwritten' : 'removed';
          return (
            <tr key={index} data-state={state}>
              <th scope="row">
                <span className="import-state">{t(`preview.losses.state.${state}`)}</span>
              </th>
              {names.map((name) => (
                <td key={name}>{cell(row, name)}</td>
              ))}
            </tr>
          );
        })}
        {more > 0 && (
          <tr>
            <td colSpan={names.length + 1}>{t('preview.losses.more', { count: more })}</td>
          </tr>
        )}
      </tbody>
    </table>
  );
}
