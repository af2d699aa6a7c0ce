import { Alert, Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Fault } from '../../../domain/fault.ts';
import { useText } from '../../app/text.ts';
import { faultLines, withinSheet } from './lines.ts';
import type { SheetProps } from './sheet-props.ts';

/** The faults of a sheet as a whole, with a button for each answer. */
export function Questions({ sheet, onCorrect }: SheetProps): ReactNode {
  const t = useText();
  if (sheet.faults.length === 0) return null;

  function textOf(fault: Fault): string {
    const column = fault.column && t(`table.${sheet.table}.column.${fault.column}.label`);
    if (fault.message.key === 'import.missingColumn') return t('import.pickColumn', { label: column ?? '' });
    return faultLines([{ ...withinSheet(fault), row: undefined, column: undefined, file: column }], t);
  }

  return (
    <Alert color="yellow" py={6} className="import-questions">
      {sheet.faults.map((fault, index) => (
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
