import { NativeSelect, SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { nameOf } from '../../../core/collections.ts';
import type { Warehouse } from '../../../planners/picking/model.ts';
import { useText } from '../../app/text.ts';

interface Props {
  warehouses: Warehouse[];
  chosen: Warehouse;
  onChoose: (id: string) => void;
}

const MOST_SIDE_BY_SIDE = 4;

export function WarehouseChoice({ warehouses, chosen, onChoose }: Props): ReactNode {
  const t = useText();
  const field = {
    size: 'xs',
    radius: 0,
    flex: 'none',
    'aria-label': t('picking.heading.warehouse'),
    value: chosen.id,
    data: warehouses.map((warehouse) => ({ value: warehouse.id, label: nameOf(warehouse) })),
  };
  if (warehouses.length <= MOST_SIDE_BY_SIDE) return <SegmentedControl {...field} onChange={onChoose} />;
  return <NativeSelect {...field} onChange={(event) => onChoose(event.currentTarget.value)} />;
}
