import { Group, SegmentedControl, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { CreatedRow, RowState } from '../../../contract/import.ts';
import { sum } from '../../../core/collections.ts';
import type { SheetCorrection } from '../../../core/correction.ts';
import type { Fault } from '../../../core/fault.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { tableNamed } from '../../../planners/all/tables.ts';
import { useText } from '../../app/text.ts';
import { Notice } from '../../components/Notice.tsx';
import { CodesNotice } from '../planners.ts';
import { ColumnMatch } from './ColumnMatch.tsx';
import { CreateRowDialog } from './CreateRowDialog.tsx';
import { faultLines, withinSheet } from './lines.ts';
import { Questions } from './Questions.tsx';
import type { SheetProps } from './sheet-props.ts';
import { SheetOptions } from './SheetOptions.tsx';
import { SheetRow } from './SheetRow.tsx';

const STATES: RowState[] = ['faulty', 'added', 'changed', 'unchanged', 'skipped'];
/** With more rows than this, a fault may be out of sight. */
const ROWS_IN_SIGHT = 12;

interface Props extends SheetProps {
  onCorrect: (correction: SheetCorrection, rows?: CreatedRow[]) => void;
  onCreate: (rows: CreatedRow[]) => void;
  onForget: (aliases: string[]) => void;
}

export function SheetView({ sheet, onCorrect, onCreate, onForget }: Props): ReactNode {
  const t = useText();
  const { counts, columns, aliases } = sheet;
  const [wanted, setWanted] = useState<RowState | 'all' | null>(null);
  const [stranger, setStranger] = useState<Fault | null>(null);
  const filter = wanted ?? (sheet.rows.length > ROWS_IN_SIGHT ? 'faulty' : 'all');
  const shown = filter !== 'all' && counts[filter] > 0 ? filter : 'all';
  const rows = sheet.rows.filter(({ state }) => shown === 'all' || state === shown);
  const count = shown === 'all' ? sum(STATES, (state) => counts[state]) : counts[shown];
  const filters = STATES.filter((state) => counts[state] > 0).map((value) => ({
    value,
    label: t('import.counted', { label: t(`import.state.${value}`), count: counts[value] }),
  }));
  // Those with answers stand among the questions.
  const notes = sheet.warnings.filter(({ answers }) => !answers);
  return (
    <>
      <Group justify="space-between" gap="xs">
        <SheetOptions sheet={sheet} onCorrect={onCorrect} />
        <SegmentedControl
          size="xs"
          aria-label={t('import.show')}
          value={shown}
          onChange={(value) => setWanted(value as RowState | 'all')}
          data={[{ value: 'all', label: t('import.all') }, ...filters]}
        />
      </Group>
      {sheet.codes.length > 0 && <CodesNotice sheet={sheet} onCorrect={onCorrect} />}
      {aliases.length > 0 && (
        <Notice actions={[[t('preview.forget'), () => onForget(aliases.map(({ key }) => key))]]}>
          {t('preview.aliases', {
            pairs: inRow(
              aliases.map(({ value, id }) => t('preview.pair', { value, id })),
              t,
            ),
          })}
        </Notice>
      )}
      <Questions sheet={sheet} onCorrect={onCorrect} />
      <div className="panel fill">
        <table className="import-grid">
          <thead>
            <tr>
              <th scope="col">{t('import.heading.row')}</th>
              {columns.map((column) => (
                <ColumnMatch key={column.header} column={column} sheet={sheet} onCorrect={onCorrect} />
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <SheetRow key={row.number} row={row} sheet={sheet} onCorrect={onCorrect} onCreate={setStranger} />
            ))}
          </tbody>
        </table>
      </div>
      {notes.length > 0 && (
        <Text size="xs" className="lines import-warnings">
          {faultLines(notes.map(withinSheet), t)}
        </Text>
      )}
      <Text size="xs" c="dimmed">
        {rows.length < count ? t('import.sample', { shown: rows.length, count }) : t('import.editHint')}
      </Text>
      {stranger && (
        <CreateRowDialog
          table={tableNamed(String(stranger.message.params?.target))}
          stranger={stranger}
          onCreate={(table, cells) => onCreate([{ table, cells }])}
          onClose={() => setStranger(null)}
        />
      )}
    </>
  );
}
