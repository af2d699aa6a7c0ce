import { useComputedColorScheme, useDirection } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import {
  AllCommunityModule,
  type CellFocusedEvent,
  colorSchemeDark,
  type GridApi,
  type GridOptions,
  themeQuartz,
} from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useMemo, useRef, useState } from 'react';
import type { Table } from '../../../core/tables/declare.ts';
import { gridText } from '../../../core/text/en/grid.ts';
import { useText } from '../../app/text.ts';
import { Block, type PasteTarget } from './block.ts';
import { columnsOf } from './columns.ts';
import { searchable } from './filters.ts';
import type { ColumnView } from './useColumnGroups.tsx';
import { type CellEdit, type GridRow, isBlank } from './useTypedRows.ts';

const MODULES = [AllCommunityModule];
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
const OPTIONS: GridOptions<GridRow> = {
  getRowId: ({ data }) => String(data.key),
  rowSelection: { mode: 'multiRow', selectAll: 'filtered' },
  readOnlyEdit: true,
  stopEditingWhenCellsLoseFocus: true,
  enterNavigatesVerticallyAfterEdit: true,
  animateRows: false,
  cacheQuickFilter: true,
  tooltipShowDelay: 200,
  rowClassRules: {
    'row-unsaved': ({ data }) => Boolean(data?.faults?.length),
    'row-waiting': ({ data }) => data?.faults?.length === 0,
  },
  // Rows that are not saved stay in sight, the new ones at the end.
  alwaysPassFilter: ({ data }) => data?.rowId === null || Boolean(data?.faults?.length),
  postSortRows: ({ nodes }) => {
    const rank = (row: GridRow | undefined): number => Number(row?.rowId === null) + Number(isBlank(row));
    nodes.sort((one, other) => rank(one.data) - rank(other.data));
  },
};

interface Props {
  table: Table;
  rows: GridRow[];
  view: ColumnView;
  search: string;
  onEdit: (edits: CellEdit[]) => void;
  onPaste: (target: PasteTarget) => void;
  /** Only rows that the search and the filters show are ever selected. */
  onSelect: (rows: GridRow[]) => void;
  onFocus: (key: number) => void;
}

function deselectHidden(api: GridApi<GridRow>): void {
  const hidden = new Set(api.getSelectedNodes());
  if (hidden.size > 0) api.forEachNodeAfterFilter((node) => hidden.delete(node));
  if (hidden.size > 0) api.setNodesSelected({ nodes: [...hidden], newValue: false });
}

/** It never changes a row itself: an edit goes to `onEdit`, and comes back in `rows`. */
export default function Grid({ table, rows, view, search, onEdit, onPaste, onSelect, onFocus }: Props): ReactNode {
  const t = useText();
  const { dir } = useDirection();
  const scheme = useComputedColorScheme();
  const frame = useRef<HTMLDivElement>(null);
  const [block] = useState(() => new Block());
  const [sample] = useState(() => rows.slice(0, 200));
  const pinned = dir === 'rtl' ? ('right' as const) : ('left' as const);
  const columns = useMemo(
    () =>
      columnsOf(table, sample, block, t).map((column) => ({
        ...column,
        hide: view.hidden.includes(column.colId ?? ''),
        // A table with groups grows wider than the screen.
        pinned: table.groups && column.colId === table.key[0] ? pinned : null,
      })),
    [table, sample, block, t, view, pinned],
  );
  const selectionColumn = useMemo(() => ({ width: 34, pinned }), [pinned]);

  const isOnCell = (): boolean =>
    Boolean(document.activeElement?.matches('.ag-cell') && frame.current?.contains(document.activeElement));
  // A cell is no text field, so these events go to the page as a whole.
  useWindowEvent('copy', (event) => {
    if (!isOnCell()) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', block.copy());
  });
  useWindowEvent('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain');
    if (text && isOnCell()) onPaste(block.pasteTarget(text));
  });

  function onKeyDown(event: KeyboardEvent): void {
    block.setStretching(event.shiftKey && event.key !== 'Tab');
    const isFill = event.code === 'KeyD' && (event.ctrlKey || event.metaKey);
    if (!isOnCell() || !(isFill || event.key === 'Delete')) return;
    event.preventDefault();
    onEdit(isFill ? block.fillDown() : block.clear());
  }

  function onPointerDown({ shiftKey, target }: PointerEvent): void {
    block.setStretching(shiftKey);
    if ((target as Element).closest('.ag-cell')) block.forgetFocus();
  }

  function onCellFocused({ api, rowIndex }: CellFocusedEvent<GridRow>): void {
    if (rowIndex === null) return;
    block.followFocus();
    const row = api.getDisplayedRowAtIndex(rowIndex)?.data;
    if (row) onFocus(row.key);
  }

  return (
    <div ref={frame} className="grid" onKeyDownCapture={onKeyDown} onPointerDownCapture={onPointerDown}>
      <AgGridReact<GridRow>
        modules={MODULES}
        gridOptions={OPTIONS}
        theme={THEMES[scheme]}
        enableRtl={dir === 'rtl'}
        getLocaleText={({ key, defaultValue }) =>
          key in gridText ? t(`grid.${key as keyof typeof gridText}`) : defaultValue
        }
        rowData={rows}
        columnDefs={columns}
        quickFilterText={searchable(search)}
        onModelUpdated={({ api }) => deselectHidden(api)}
        selectionColumnDef={selectionColumn}
        onNewColumnsLoaded={({ api }) => view.wanted?.toReversed().forEach((name) => api.ensureColumnVisible(name))}
        onGridReady={({ api }) => block.attach(api)}
        onSelectionChanged={({ api }) => onSelect(api.getSelectedRows().filter((row) => !isBlank(row)))}
        onCellEditRequest={({ data, column, newValue }) =>
          onEdit([{ key: data.key, typed: { [column.getColId()]: (newValue as string | null) ?? '' } }])
        }
        onCellFocused={onCellFocused}
        onCellMouseOver={({ event, rowIndex, column }) => {
          if ((event as MouseEvent).buttons === 1 && rowIndex !== null && isOnCell())
            block.reach({ row: rowIndex, column: column.getColId() }, true);
        }}
      />
    </div>
  );
}
