import { itemsOf } from '../../core/tables/cells.ts';
import type { Row, Tables } from '../../core/tables/declare.ts';
import { vehicleTypesTable } from '../../core/tables/vehicle-types.ts';
import { productsByPart } from './problem.ts';

/** All that bears on a plan of `products`: which of the day's parts is which product, where some truck may not carry it. */
export function barredProducts(products: Row[], { orders = [], vehicle_types: types = [] }: Tables): Row[] {
  const lists = types.flatMap((type) =>
    type.products && type.payload_kg ? [itemsOf(vehicleTypesTable.columns.products, String(type.products))] : [],
  );
  const productOf = productsByPart(products);
  const parts = new Set(orders.map(({ part }) => part));
  return products.flatMap(({ id, name }) => {
    const isNamed = name !== id && parts.has(name) && productOf.get(name) === id;
    const isBarred = lists.some((list) => !list.includes(String(id)));
    return isBarred && (isNamed || parts.has(id)) ? { id, name: isNamed ? name : null } : [];
  });
}
