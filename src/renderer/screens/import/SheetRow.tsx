import { Button, Group } from '@mantine/core';
import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PreviewRow } from '../../../contract/import.ts';
import type { Fault } from '../../../core/fault.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { useText } from '../../app/text.ts';
import type { SheetProps } from './sheet-props.ts';
import { SheetCell } from './SheetCell.tsx';

interface Props extends SheetProps {
  row: PreviewRow;
  onCreate: (stranger: Fault) => void;
}

const action = { size: 'compact-xs', variant: 'default' };

export function SheetRow({ row, sheet, onCorrect, onCreate }: Props): ReactNode {
  const t = useText();
  const { number, state, reason, cells, faults } = row;
  const isSkipped = state === 'skipped';
  // A long title in the first cell would widen its column.
  const isCaption = reason === 'title' || reason === 'note';
  const toggle = t(isSkipped ? 'import.keepRow' : 'import.skipRow', { row: number });

  function faultLine(fault: PreviewRow['faults'][number], index: number): ReactNode {
    const { at, column, value = '', message, suggestion } = fault;
    const from = cells[at]?.text ?? '';
    // In a list, only the unknown item is replaced.
    const replaced = (id: string): string => (from.includes(value) ? from.replace(value, () => id) : id);
    return (
      <Group key={index} gap="xs" py={1}>
        <span>
          {column && (
            <b>
              <bdi>{sheet.columns[at]?.header ?? column}</bdi>:{' '}
            </b>
          )}
          {t(message.key, message.params)}
        </span>
        {suggestion && (
          <Button
            {...action}
            onClick={() => onCorrect({ mends: [{ column: at, from, text: replaced(suggestion.id) }] })}
          >
            {t('import.use', suggestion)}
          </Button>
        )}
        {message.key === 'fault.unknownId' && (
          <Button {...action} onClick={() => onCreate(fault)}>
            {t('import.create', { value })}
          </Button>
        )}
      </Group>
    );
  }

  return (
    <>
      <tr data-state={state}>
        <th scope="row">
          <div>
            <span className="import-number">{number}</span>
            <span className="import-state">{reason ? t(`import.reason.${reason}`) : t(`import.state.${state}`)}</span>
            {sheet.table && number > sheet.headerRow && (
              <button
                type="button"
                title={toggle}
                aria-label={toggle}
                onClick={() => onCorrect({ rows: { [number]: isSkipped } })}
              >
                {isSkipped ? <Plus size={14} /> : <Minus size={14} />}
              </button>
            )}
          </div>
        </th>
        {isCaption && (
          <td colSpan={cells.length} data-read={false}>
            <bdi>
              {inRow(
                cells.map(({ text }) => text),
                t,
              )}
            </bdi>
          </td>
        )}
        {!isCaption &&
          cells.map((cell, column) => (
            <SheetCell
              key={column}
              cell={cell}
              label={t('import.cell', { header: sheet.columns[column].header, row: number })}
              isFaulty={faults.some(({ at }) => at === column)}
              isRead={!isSkipped && sheet.columns[column].target !== ''}
              onMend={(text) => onCorrect({ mends: [{ row: number, column, text }] })}
            />
          ))}
      </tr>
      {faults.length > 0 && (
        <tr className="import-faults">
          <td />
          <td colSpan={cells.length}>{faults.map(faultLine)}</td>
        </tr>
      )}
    </>
  );
}
