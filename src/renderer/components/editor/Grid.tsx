import { useComputedColorScheme, useDirection } from '@mantine/core';
import {
  AllCommunityModule,
  type CellEditRequestEvent,
  type ColDef,
  colorSchemeDark,
  type RowSelectionOptions,
  themeQuartz,
} from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { type ReactNode, useMemo } from 'react';
import type { StoredRow } from '../../../domain/api.ts';
import { writeCell } from '../../../domain/tables/cells.ts';
import type { Table } from '../../../domain/tables/declare.ts';
import type { Translate } from '../../../domain/text/message.ts';
import { act } from '../../api/actions.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { defaultText } from './default-text.ts';

const MODULES = [AllCommunityModule];
const SELECTION: RowSelectionOptions = { mode: 'multiRow', selectAll: 'filtered' };
const look = {
  fontFamily: 'inherit',
  fontSize: 13,
  spacing: 5,
  cellHorizontalPadding: 8,
  wrapperBorderRadius: 4,
  columnBorder: true,
};
const THEMES = {
  light: themeQuartz.withParams(look),
  dark: themeQuartz.withPart(colorSchemeDark).withParams({ ...look, backgroundColor: '#242424' }),
};
const PIXELS_A_LETTER = 7.2;

interface Props {
  table: Table;
  rows: StoredRow[] | undefined;
  search: string;
  onSelect: (rowIds: number[]) => void;
}

/** It never changes a row itself: an edit goes to the core, and the row comes back if the core took it. */
export default function Grid({ table, rows, search, onSelect }: Props): ReactNode {
  const t = useText();
  const { day } = useWorkspace();
  const { dir } = useDirection();
  const scheme = useComputedColorScheme();
  const columns = useMemo(() => columnsOf(table, rows ?? [], t), [table, rows, t]);

  function save({ data, column, newValue }: CellEditRequestEvent<StoredRow, string>): void {
    act('tables.save', {
      table: table.name,
      day,
      rows: [{ rowId: data.rowId, cells: { [column.getColId()]: newValue ?? '' } }],
    });
  }

  return (
    <div className="fill">
      {rows && (
        <AgGridReact<StoredRow>
          modules={MODULES}
          theme={THEMES[scheme]}
          enableRtl={dir === 'rtl'}
          localeText={{ noRowsToShow: t('app.editor.empty') }}
          rowData={rows}
          getRowId={({ data }) => String(data.rowId)}
          columnDefs={columns}
          quickFilterText={search}
          rowSelection={SELECTION}
          selectionColumnDef={{ width: 34, pinned: dir === 'rtl' ? 'right' : 'left' }}
          onSelectionChanged={({ api }) => onSelect(api.getSelectedRows().map((row) => row.rowId))}
          readOnlyEdit
          onCellEditRequest={save}
          stopEditingWhenCellsLoseFocus
          enterNavigatesVerticallyAfterEdit
          animateRows={false}
        />
      )}
    </div>
  );
}

function columnsOf(table: Table, rows: StoredRow[], t: Translate): ColDef<StoredRow, string>[] {
  return Object.entries(table.columns).map(([name, column]) => {
    const headerName = t(`table.${table.name}.column.${name}.label`);
    const textOf = (row: StoredRow | undefined): string => writeCell(column, row?.cells[name]);
    const letters = Math.max(headerName.length, 6, ...rows.slice(0, 200).map((row) => textOf(row).length));
    const isNumeric = column.kind === 'number' || column.kind === 'integer' || column.kind === 'time';
    return {
      colId: name,
      headerName,
      headerTooltip: t(`table.${table.name}.column.${name}.help`),
      initialWidth: Math.min(280, 24 + letters * PIXELS_A_LETTER),
      editable: true,
      cellDataType: false,
      type: isNumeric ? 'rightAligned' : undefined,
      valueGetter: ({ data }) => textOf(data),
      valueFormatter: ({ value }) => value || defaultText(column, t),
      cellStyle: ({ value }) => ({ opacity: value ? 1 : 0.6, fontStyle: value ? 'normal' : 'italic' }),
      comparator: (one, other, oneNode, otherNode) =>
        isNumeric
          ? Number(oneNode.data?.cells[name]) - Number(otherNode.data?.cells[name])
          : (one ?? '').localeCompare(other ?? '', undefined, { numeric: true }),
      ...(column.choices && {
        cellEditor: 'agSelectCellEditor',
        cellEditorParams: { values: column.required ? column.choices : ['', ...column.choices] },
      }),
    };
  });
}
