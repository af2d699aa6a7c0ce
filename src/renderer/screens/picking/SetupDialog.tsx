/** A warehouse from a few numbers, with its locations and its pickers; or just the locations of one that exists. */
import { Button, SimpleGrid, Text, TextInput } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import type { TableChange } from '../../../contract/api.ts';
import { nameOf } from '../../../core/collections.ts';
import { parseRow } from '../../../planners/all/integrity.ts';
import { baysIn, generateLocations } from '../../../planners/picking/codes.ts';
import type { Warehouse } from '../../../planners/picking/model.ts';
import { pickersTable, storageLocationsTable, warehousesTable } from '../../../planners/picking/tables.ts';
import { buildWarehouses } from '../../../planners/picking/warehouses.ts';
import { showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { Dialog } from '../../components/Dialog.tsx';
import { usePlainCells } from '../../components/editor/usePlainCells.ts';
import { FloorMap } from './FloorMap.tsx';

interface Props {
  warehouse?: Warehouse;
  onSaved: (id: string) => void;
  onClose: () => void;
}

type Cells = Record<string, string>;

const MOST_GENERATED = 20_000;
const USUAL: Cells = {
  aisles: '8',
  aisle_pitch_m: '4',
  aisle_length_m: '30',
  blocks: '1',
  spacing: '1.5',
  pickers: '2',
};
/** The warehouse's own columns, and two more. */
const FORM = {
  ...warehousesTable,
  columns: {
    ...warehousesTable.columns,
    spacing: { ...storageLocationsTable.columns.position_m, required: false, min: 0.1 },
    pickers: pickersTable.columns.count,
  },
};

function read(
  typed: Cells,
  existing: Warehouse | undefined,
): { faults: ReturnType<typeof parseRow>['faults']; drawn?: Warehouse; locations: Cells[]; count: number } {
  const names = existing ? ['spacing'] : Object.keys(FORM.columns);
  const { row, faults } = parseRow(FORM, Object.fromEntries(names.map((name) => [name, typed[name] ?? ''])));
  if (faults.some(({ column }) => column !== 'id')) return { faults, locations: [], count: 0 };
  const { id, aisles, aisle_length_m } = existing ?? {
    id: String(row.id ?? ''),
    aisles: Number(row.aisles),
    aisle_length_m: Number(row.aisle_length_m),
  };
  const count = row.spacing === null ? 0 : 2 * aisles * baysIn(aisle_length_m, Number(row.spacing));
  const taken = new Set(existing?.locations.map((location) => location.id));
  const locations =
    count === 0 || count > MOST_GENERATED
      ? []
      : generateLocations({ id, aisles, aisle_length_m }, Number(row.spacing)).filter((cells) => !taken.has(cells.id));
  const { warehouses } = buildWarehouses({
    warehouses: [{ ...(existing ? ownCells(existing) : row), id }],
    storage_locations: locations.map((cells) => ({ ...parseRow(storageLocationsTable, cells).row, warehouse: id })),
  });
  return { faults, drawn: warehouses.get(id), locations, count };
}

const ownCells = ({
  aisleX: _xs,
  locations: _locations,
  walks: _walks,
  ...cells
}: Warehouse): Omit<Warehouse, 'aisleX' | 'locations' | 'walks'> => cells;

export function SetupDialog({ warehouse, onSaved, onClose }: Props): ReactNode {
  const t = useText();
  const { day } = useWorkspace();
  const [typed, setTyped] = useState(USUAL);
  const [isSaving, setSaving] = useState(false);
  const own = usePlainCells(warehousesTable.name, typed);
  const bays = usePlainCells(storageLocationsTable.name, { position_m: typed.spacing });
  const staff = usePlainCells(pickersTable.name, { count: typed.pickers });
  const [spacing, pickers] = [bays.cells.position_m, staff.cells.count];
  const { faults, drawn, locations, count } = useMemo(
    () => read({ ...own.cells, spacing, pickers }, warehouse),
    [own.cells, spacing, pickers, warehouse],
  );

  function save(id: string): void {
    const addRows = (table: string, rows: Cells[]): TableChange => ({
      table,
      rows: rows.map((each) => ({ rowId: null, cells: each })),
    });
    const crew = Number(pickers) > 0 ? [{ id: `${id}-P`, warehouse: id, count: pickers }] : [];
    const changes = [
      addRows(warehousesTable.name, warehouse ? [] : [own.cells]),
      addRows(storageLocationsTable.name, locations),
      addRows(pickersTable.name, warehouse ? [] : crew),
    ];
    setSaving(true);
    call('tables.change', { day, changes, step: 'picking.setup.step' })
      .then(() => {
        onSaved(id);
        onClose();
      }, showError)
      .finally(() => setSaving(false));
  }

  const field = (name: string, label: string, help: string): ReactNode => {
    const fault = [...(own.faults ?? []), ...faults].find(({ column }) => column === name)?.message;
    return (
      <TextInput
        key={name}
        size="xs"
        label={label}
        title={help}
        value={typed[name] ?? ''}
        error={name in typed && fault && t(fault.key, fault.params)}
        data-autofocus={name === (warehouse ? 'spacing' : 'id') || undefined}
        onChange={(event) => setTyped({ ...typed, [name]: event.currentTarget.value })}
      />
    );
  };
  const isReady = drawn && faults.length === 0 && count <= MOST_GENERATED && (!warehouse || locations.length > 0);
  const buttons = (
    <Button
      disabled={!isReady || [own, bays, staff].some(({ isBehind }) => isBehind)}
      loading={isSaving}
      onClick={() => drawn && save(drawn.id)}
    >
      {t('app.editor.save')}
    </Button>
  );
  const title = warehouse ? t('picking.setup.generateIn', { warehouse: nameOf(warehouse) }) : t('picking.setup.new');
  return (
    <Dialog title={title} size={860} buttons={buttons} onClose={onClose}>
      <SimpleGrid cols={5} verticalSpacing={4}>
        {!warehouse &&
          Object.keys(warehousesTable.columns).map((name) =>
            field(name, t(`table.warehouses.column.${name}.label`), t(`table.warehouses.column.${name}.help`)),
          )}
        {field('spacing', t('picking.setup.spacing'), t('picking.setup.spacingHint'))}
        {!warehouse && field('pickers', t('table.pickers.label'), t('table.pickers.help'))}
      </SimpleGrid>
      <div className="panel column" style={{ blockSize: 330 }}>
        {drawn && <FloorMap warehouse={drawn} />}
      </div>
      <Text size="sm" role="status" c={count > MOST_GENERATED ? 'var(--red-text)' : 'dimmed'}>
        {count > MOST_GENERATED
          ? t('picking.setup.tooMany', { size: count, limit: MOST_GENERATED })
          : locations.length > 0
            ? t('picking.setup.makes', {
                locations: t('picking.locations', { count: locations.length }),
                first: locations[0].id,
              })
            : t('picking.setup.spacingHint')}
      </Text>
    </Dialog>
  );
}
