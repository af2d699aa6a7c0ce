import { Alert, Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Fault } from '../../../core/fault.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { useText } from '../../app/text.ts';
import { faultLines, withinSheet } from './lines.ts';
import type { SheetProps } from './sheet-props.ts';

/** The faults of a sheet as a whole and the warnings that the user may overrule, with a button for each answer. */
export function Questions({ sheet, onCorrect }: SheetProps): ReactNode {
  const t = useText();
  const open = [...sheet.faults, ...sheet.warnings.filter(({ answers }) => answers)];
  if (open.length === 0) return null;

  function textOf(fault: Fault): string {
    const { key, params } = fault.message;
    if (key.startsWith('import.ignored')) {
      const table = String(params?.table);
      const labels = String(params?.columns)
        .split(', ')
        .map((name) => t(`table.${table}.column.${name}.label`));
      return t(params?.columns ? 'import.unknownSheet' : 'import.unsureSheet', {
        table: t(`table.${table}.label`),
        columns: inRow(labels, t),
      });
    }
    const column = fault.column && t(`table.${sheet.table}.column.${fault.column}.label`);
    if (key === 'import.missingColumn') return t('import.pickColumn', { label: column ?? '' });
    return faultLines([{ ...withinSheet(fault), row: undefined, column: undefined, file: column }], t);
  }

  return (
    <Alert color="yellow" py={6} className="import-questions">
      {open.map((fault, index) => (
        <Group key={index} gap="xs" py={2}>
          <Text size="sm">{textOf(fault)}</Text>
          {fault.answers?.map(({ label, correction }, nth) => (
            <Button key={nth} size="compact-sm" variant="default" onClick={() => onCorrect(correction)}>
              {t(label.key, label.params)}
            </Button>
          ))}
        </Group>
      ))}
    </Alert>
  );
}
