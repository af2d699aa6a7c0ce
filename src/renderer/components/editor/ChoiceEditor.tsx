import type { CustomCellEditorProps } from 'ag-grid-react';
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import type { Column } from '../../../core/tables/declare.ts';
import { ChoiceField } from './ChoiceField.tsx';
import type { GridRow } from './useTypedRows.ts';

/** The keys that belong to the list while it is open, and not to the grid. */
export const LIST_KEYS = ['ArrowUp', 'ArrowDown', 'Enter'];

export function ChoiceEditor(props: CustomCellEditorProps<GridRow, string> & { declared: Column }): ReactNode {
  const { declared, value, eventKey, onValueChange, stopEditing } = props;
  const input = useRef<HTMLInputElement>(null);
  const begin = useEffectEvent(() => {
    input.current?.focus();
    if (eventKey?.length === 1) onValueChange(eventKey);
    else input.current?.select();
  });
  useEffect(() => begin(), []);
  // The list hands over its choice after the key or click has been handled.
  const finish = (): void => void setTimeout(() => stopEditing());
  return (
    <ChoiceField
      ref={input}
      column={declared}
      size="xs"
      w={260}
      aria-label={props.colDef.headerName}
      value={value ?? ''}
      dropdownOpened
      comboboxProps={{ withinPortal: false, floatingStrategy: 'fixed', offset: 0, shadow: 'md' }}
      onChange={onValueChange}
      onOptionSubmit={finish}
      onKeyDown={(event) => event.key === 'Enter' && finish()}
    />
  );
}
