import { Button, Table as List, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Notation, PastePlan } from '../../../contract/tables.ts';
import type { Table } from '../../../core/tables/declare.ts';
import { useText } from '../../app/text.ts';
import { Dialog } from '../Dialog.tsx';
import { Notice } from '../Notice.tsx';
import { Consequences, someOf } from './Consequences.tsx';
import { shownCell } from './shown-cell.ts';

const MOST_LISTED = 500;

interface Props {
  table: Table;
  plan: PastePlan;
  onAnswer: (notation: Notation) => void;
  onConfirm: () => void;
  onClose: () => void;
}

/** What a paste would do, or the question that it leaves open. */
export function PasteDialog({ table, plan, onAnswer, onConfirm, onClose }: Props): ReactNode {
  const t = useText();
  const { question, rows, added, changed, elsewhere, headings, leftOut, overwrites } = plan;
  const label = (column = ''): string => t(`table.${table.name}.column.${column}.label`);
  const refused = rows.filter(({ faults }) => faults.length > 0).length;
  const answers = question?.answers?.map(({ label: { key, params }, correction }) => (
    <Button key={JSON.stringify(correction)} onClick={() => onAnswer(correction)}>
      {t(key, params)}
    </Button>
  ));
  const buttons = (
    <>
      <Button variant="default" onClick={onClose}>
        {t('app.cancel')}
      </Button>
      {answers ?? <Button onClick={onConfirm}>{t('app.paste.confirm')}</Button>}
    </>
  );
  return (
    <Dialog
      title={t('app.paste.title', { table: t(`table.${table.name}.label`) })}
      size={760}
      buttons={buttons}
      onClose={onClose}
    >
      <Text size="sm">
        {question
          ? t('app.paste.question', { column: label(question.column), value: question.value ?? '' })
          : t('app.paste.tally', { added, changed })}
        {headings.map(({ text, column }) => ` ${t('app.paste.heading', { text, column: label(column) })}`)}
      </Text>
      {leftOut.length > 0 && (
        <Notice>{t('app.paste.leftOut', { headings: someOf(leftOut, leftOut.length, t) })}</Notice>
      )}
      {refused > 0 && <Notice>{t('app.paste.refused', { count: refused })}</Notice>}
      {elsewhere > 0 && <Notice>{t('app.paste.elsewhere', { count: elsewhere })}</Notice>}
      <Consequences all={plan.consequences} />
      {overwrites.length > 0 && <Overwrites table={table} plan={plan} />}
    </Dialog>
  );
}

function Overwrites({ table, plan: { overwrites } }: Pick<Props, 'table' | 'plan'>): ReactNode {
  const t = useText();
  const caption = t('app.paste.overwrites', { count: overwrites.length });
  return (
    <>
      <Text size="sm" fw={700}>
        {caption}
      </Text>
      <div className="overwrites" role="group" tabIndex={0} aria-label={caption}>
        <List stickyHeader fz="sm" verticalSpacing={3}>
          <List.Thead>
            <List.Tr>
              {(['row', 'column', 'was', 'now'] as const).map((heading) => (
                <List.Th key={heading}>{t(`app.paste.${heading}`)}</List.Th>
              ))}
            </List.Tr>
          </List.Thead>
          <List.Tbody>
            {overwrites.slice(0, MOST_LISTED).map(({ row, column, was, now }, index) => (
              <List.Tr key={index}>
                <List.Td>{t('format.plain', { value: row })}</List.Td>
                <List.Td>{t(`table.${table.name}.column.${column}.label`)}</List.Td>
                <List.Td>{shownCell(table.columns[column], was, t)}</List.Td>
                <List.Td>{shownCell(table.columns[column], now, t) || t('app.paste.emptied')}</List.Td>
              </List.Tr>
            ))}
          </List.Tbody>
        </List>
        {overwrites.length > MOST_LISTED && (
          <Text size="sm">{t('app.editor.andMore', { count: overwrites.length - MOST_LISTED })}</Text>
        )}
      </div>
    </>
  );
}
