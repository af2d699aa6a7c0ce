/** The site's warehouses as they are now, with the day's picks, before any plan is made. */
import { Button, Group, Text } from '@mantine/core';
import { Grid3x3, Plus, Warehouse as WarehouseIcon } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { sum } from '../../../core/collections.ts';
import { describeError } from '../../../core/fault.ts';
import type { Row } from '../../../core/tables/declare.ts';
import { inRow } from '../../../core/text/in-row.ts';
import type { Location, Warehouse } from '../../../planners/picking/model.ts';
import { buildWarehouses } from '../../../planners/picking/warehouses.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { EmptyState } from '../../components/EmptyState.tsx';
import { Notice } from '../../components/Notice.tsx';
import { FloorMap } from './FloorMap.tsx';
import { SetupDialog } from './SetupDialog.tsx';
import { WarehouseChoice } from './WarehouseChoice.tsx';

function useRows(table: string): Row[] | undefined {
  const stored = useCore('tables.read', { table, day: useWorkspace().day });
  return useMemo(() => stored?.map(({ cells }) => cells), [stored]);
}

function drawable(rows: Row[] = [], locations: Row[] = []): { warehouses: Warehouse[]; error?: unknown } {
  // The two tables arrive one after the other.
  const ids = new Set(rows.map(({ id }) => id));
  try {
    const storage_locations = locations.filter((row) => ids.has(row.warehouse));
    return { warehouses: [...buildWarehouses({ warehouses: rows, storage_locations }).warehouses.values()] };
  } catch (error) {
    return { warehouses: [], error };
  }
}

export function WarehousesView(): ReactNode {
  const t = useText();
  const rows = useRows('warehouses');
  const locations = useRows('storage_locations');
  const pickers = useRows('pickers');
  const lines = useRows('pick_lines');
  const [chosen, choose] = useState('');
  const [setup, setSetup] = useState<{ warehouse?: Warehouse } | null>(null);
  const { warehouses, error } = useMemo(() => drawable(rows, locations), [rows, locations]);
  const warehouse = warehouses.find(({ id }) => id === chosen) ?? warehouses.at(0);
  const picks = warehouse && picksIn(warehouse, lines ?? []);
  if (!rows || !locations || !pickers) return null;
  if (error) return <Notice>{describeError(error, t)}</Notice>;

  const add = (
    <Button
      size="xs"
      variant={warehouse ? 'default' : 'filled'}
      leftSection={<Plus size={15} />}
      onClick={() => setSetup({})}
    >
      {t('picking.setup.new')}
    </Button>
  );
  const dialog = setup && <SetupDialog {...setup} onSaved={choose} onClose={() => setSetup(null)} />;
  if (!warehouse)
    return (
      <EmptyState Icon={WarehouseIcon} title={t('picking.setup.none')} hint={t('picking.setup.noneHint')}>
        {add}
        {dialog}
      </EmptyState>
    );
  const facts = [
    t('picking.setup.size', { aisles: warehouse.aisles, length: warehouse.aisle_length_m }),
    t('picking.locations', { count: warehouse.locations.length }),
    t('picking.pickers', {
      count: sum(pickers, (row) => (row.warehouse === warehouse.id ? Number(row.count ?? 1) : 0)),
    }),
    t('picking.lines', { count: picks?.length ?? 0 }),
  ];
  return (
    <>
      <Group gap="xs">
        <WarehouseChoice warehouses={warehouses} chosen={warehouse} onChoose={choose} />
        <Text size="sm" c="dimmed" me="auto">
          {inRow(facts, t)}
        </Text>
        <Button size="xs" variant="default" leftSection={<Grid3x3 size={15} />} onClick={() => setSetup({ warehouse })}>
          {t('picking.setup.generate')}
        </Button>
        {add}
      </Group>
      <div className="panel column fill">
        <FloorMap warehouse={warehouse} lines={picks} />
      </div>
      {dialog}
    </>
  );
}

function picksIn({ locations }: Warehouse, lines: Row[]): { location: Location }[] {
  const [byCode, bySku] = (['id', 'sku'] as const).map(
    (field) => new Map<unknown, Location>(locations.toReversed().map((location) => [location[field], location])),
  );
  return lines.flatMap((line) => {
    const location = line.location === null ? bySku.get(line.sku) : byCode.get(line.location);
    return location ? { location } : [];
  });
}
