import { Group, NativeSelect, NumberInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { SheetCorrection } from '../../../core/correction.ts';
import { allTables } from '../../../planners/all/tables.ts';
import { useText } from '../../app/text.ts';
import type { SheetProps } from './sheet-props.ts';

const MARKS = [
  ['point', '.'],
  ['comma', ','],
  ['slash', '/'],
] as const;
const inline = { size: 'xs', className: 'import-option' };

/** An answer stays in sight once given, since it is remembered and may need taking back. */
export function SheetOptions({ sheet, onCorrect }: SheetProps): ReactNode {
  const t = useText();
  const { decimal, dates } = sheet.answered;
  const tables = allTables.map(({ name }) => ({ value: name, label: t(`table.${name}.label`) }));
  return (
    <Group gap="md">
      <NativeSelect
        {...inline}
        label={t('import.readAs')}
        value={sheet.table ?? ''}
        data={[{ value: '', label: t('import.noSheet') }, ...tables]}
        onChange={(event) => onCorrect({ table: event.currentTarget.value || null })}
      />
      <NumberInput
        {...inline}
        styles={{ wrapper: { inlineSize: 64 } }}
        label={t('import.headerRow')}
        min={1}
        allowDecimal={false}
        value={sheet.headerRow}
        onChange={(row) =>
          typeof row === 'number' && row >= 1 && row !== sheet.headerRow && onCorrect({ headerRow: row })
        }
      />
      {decimal && (
        <NativeSelect
          {...inline}
          label={t('import.decimalMark')}
          value={decimal}
          data={MARKS.map(([name, value]) => ({ value, label: t(`import.marks.${name}`) }))}
          onChange={(event) => onCorrect({ decimal: event.currentTarget.value as SheetCorrection['decimal'] })}
        />
      )}
      {dates && (
        <NativeSelect
          {...inline}
          label={t('import.dateOrder')}
          value={dates}
          data={(['dmy', 'mdy'] as const).map((value) => ({ value, label: t(`import.orders.${value}`) }))}
          onChange={(event) => onCorrect({ dates: event.currentTarget.value as SheetCorrection['dates'] })}
        />
      )}
    </Group>
  );
}
