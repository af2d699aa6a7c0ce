import { itemsOf } from '../../core/tables/cells.ts';
import type { Row, Tables } from '../../core/tables/declare.ts';
import { vehicleTypesTable } from '../../core/tables/vehicle-types.ts';

/** All that bears on a plan of `products`: which of the day's parts is which product, where some truck may not carry it. */
export function barredProducts(products: Row[], { orders = [], vehicle_types: types = [] }: Tables): Row[] {
  const lists = types.flatMap((type) =>
    type.products && type.payload_kg ? [itemsOf(vehicleTypesTable.columns.products, String(type.products))] : [],
  );
  const [ids, parts] = [new Set(products.map(({ id }) => id)), new Set(orders.flatMap(({ part }) => part ?? []))];
  return products.flatMap(({ id, name }) => {
    const isNamed = name !== null && parts.has(name) && !ids.has(name);
    const isBarred = lists.some((list) => !list.includes(String(id)));
    return isBarred && (isNamed || parts.has(String(id))) ? { id, name: isNamed ? name : null } : [];
  });
}
