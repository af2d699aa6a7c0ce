/** The parts of a comparison of two plans. */
import { Stack, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Comparison, SheetChanges } from '../../../contract/desk.ts';
import { groupBy } from '../../../core/collections.ts';
import { type Measure, measureText, type Remark, type SheetEntry } from '../../../core/desk.ts';
import { useText } from '../../app/text.ts';

interface FiguresProps {
  measures: readonly Measure[];
  figures: Comparison['figures'];
  names: [string, string];
}

export function FiguresCompared({ measures, figures, names }: FiguresProps): ReactNode {
  const t = useText();
  return (
    <Table verticalSpacing={3} withTableBorder className="figures">
      <Table.Thead>
        <Table.Tr>
          <Table.Td />
          {measures.map(({ name, label }) => (
            <Table.Th key={name}>{t(label)}</Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {figures.map((values, index) => (
          <Table.Tr key={index}>
            <Table.Th scope="row">{names[index]}</Table.Th>
            {measures.map((measure) => {
              const [text, other] = [values, figures[0]].map((each) => measureText(measure, each[measure.name], t));
              return (
                <Table.Td key={measure.name} fw={text === other ? undefined : 700}>
                  {text}
                </Table.Td>
              );
            })}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

/** One line for each subject. */
export function RemarkList({ remarks, label }: { remarks: Remark[]; label: string }): ReactNode {
  const t = useText();
  if (remarks.length === 0) return <Text size="sm">{t('desk.compare.nothing')}</Text>;
  const bySubject = groupBy(remarks, ({ subject }) => (subject ? t(subject.key, subject.params) : ''));
  return (
    <ul className="remarks" aria-label={label} tabIndex={0}>
      {[...bySubject].map(([subject, about]) => (
        <li key={subject}>
          <b>{subject}</b> {about.map(({ message }) => t(message.key, message.params)).join(subject ? '; ' : ' ')}
        </li>
      ))}
    </ul>
  );
}

export function SheetsChanged({ reprint, withdrawn }: SheetChanges): ReactNode {
  const t = useText();
  const list = (title: string, sheets: SheetEntry[]): ReactNode =>
    sheets.length > 0 && (
      <div role="group" aria-label={title}>
        <Text size="sm" fw={700}>
          {title}
        </Text>
        {[...groupBy(sheets, (sheet) => sheet.group)].map(([key, some]) => {
          const [group, names] = [t(key), some.map(({ name }) => t(name.key, name.params)).join(', ')];
          return (
            <Text key={key} size="sm" mah={84} style={{ overflowY: 'auto' }} tabIndex={0}>
              {group === names ? group : t('desk.compare.list', { group, names })}
            </Text>
          );
        })}
      </div>
    );
  return (
    <Stack gap="xs">
      {list(t('desk.compare.reprint'), reprint) || <Text size="sm">{t('desk.compare.noReprint')}</Text>}
      {list(t('desk.compare.withdrawn'), withdrawn)}
    </Stack>
  );
}
