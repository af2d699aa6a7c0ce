/** A declared table as the grid's columns. */
import type { ColDef } from 'ag-grid-community';
import type { Fault } from '../../../core/fault.ts';
import { writeCell } from '../../../core/tables/cells.ts';
import type { Table } from '../../../core/tables/declare.ts';
import type { Translate } from '../../../core/text/message.ts';
import type { Block } from './block.ts';
import { ChoiceEditor, LIST_KEYS } from './ChoiceEditor.tsx';
import { hasChoices } from './ChoiceField.tsx';
import { filterOf, searchable } from './filters.ts';
import { faultText } from './on-screen.ts';
import { defaultText, editedCell, shownCell } from './shown-cell.ts';
import { type GridRow, isBlank } from './useTypedRows.ts';

const PIXELS_A_LETTER = 7.2;
const FILTER_BUTTON_LETTERS = 3;
const collator = new Intl.Collator(undefined, { numeric: true });

/** `sample` sets the first widths. */
export function columnsOf(table: Table, sample: GridRow[], block: Block, t: Translate): ColDef<GridRow, string>[] {
  return Object.entries(table.columns).map(([name, column]): ColDef<GridRow, string> => {
    const headerName = t(`table.${table.name}.column.${name}.label`);
    const writtenOf = (row: GridRow | undefined): string => row?.typed?.[name] ?? writeCell(column, row?.cells[name]);
    const textOf = (row: GridRow | undefined): string => editedCell(column, writtenOf(row), t);
    const warningOf = (row: GridRow | undefined): Fault | undefined =>
      row?.warnings?.find((warning) => warning.column === name);
    const faultOf = (row: GridRow | undefined): Fault | undefined =>
      row?.faults?.find((fault) => fault.column === name);
    const letters = Math.max(
      headerName.length + FILTER_BUTTON_LETTERS,
      column.isList ? 20 : 8,
      ...sample.map((row) => textOf(row).length),
    );
    const isNumber = column.kind === 'number' || column.kind === 'integer';
    const isNumeric = isNumber || column.kind === 'time';
    return {
      colId: name,
      headerName,
      headerTooltip: t(`table.${table.name}.column.${name}.help`),
      initialWidth: Math.min(280, 24 + letters * PIXELS_A_LETTER),
      editable: true,
      cellDataType: false,
      type: isNumeric ? 'rightAligned' : undefined,
      ...filterOf(column, t),
      filterValueGetter: ({ data }) => (isNumber ? data?.cells[name] : textOf(data)),
      getQuickFilterText: ({ data }) => searchable(`${writtenOf(data)} ${shownCell(column, writtenOf(data), t)}`),
      valueGetter: ({ data }) => textOf(data),
      valueFormatter: ({ value, data }) =>
        value ? shownCell(column, value, t) : isBlank(data) ? '' : defaultText(column, t),
      tooltipValueGetter: ({ data }) =>
        [faultOf(data) ?? warningOf(data)].map((fault) => fault && faultText(fault, table, t))[0],
      cellClassRules: {
        'cell-default': ({ value }) => !value,
        'cell-fault': ({ data }) => faultOf(data) !== undefined,
        'cell-warning': ({ data }) => warningOf(data) !== undefined,
        'cell-lit': ({ rowIndex }) => block.lights({ row: rowIndex, column: name }),
      },
      comparator: (one, other, oneNode, otherNode) =>
        isNumeric
          ? Number(oneNode.data?.cells[name] ?? 0) - Number(otherNode.data?.cells[name] ?? 0)
          : collator.compare(one ?? '', other ?? ''),
      suppressKeyboardEvent: ({ editing, event: { key, ctrlKey, metaKey } }) =>
        editing
          ? hasChoices(column) && LIST_KEYS.includes(key)
          : key === 'Delete' || (key === 'd' && (ctrlKey || metaKey)),
      ...(hasChoices(column) && {
        cellEditor: ChoiceEditor,
        cellEditorParams: { declared: column },
        cellEditorPopup: true,
      }),
    };
  });
}
