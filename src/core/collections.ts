export function sum<Item>(items: Iterable<Item>, valueOf: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += valueOf(item);
  return total;
}

/** The first item of least value. `items` must not be empty. */
export function leastBy<Item>(items: readonly Item[], valueOf: (item: Item) => number): Item {
  return items.reduce((least, item) => (valueOf(item) < valueOf(least) ? item : least));
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function byId<Item extends { id: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.id, item]));
}

/** For an id that validation has already vouched for. */
export function lookUp<Key, Item>(items: ReadonlyMap<Key, Item>, id: Key): Item {
  const item = items.get(id);
  if (item === undefined) throw new Error(`Nothing has the id ${String(id)}`);
  return item;
}

/** 0, 1, … up to and without `length`. */
export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

export const nameOf = (item: { id: string; name: string | null }): string => item.name ?? item.id;
