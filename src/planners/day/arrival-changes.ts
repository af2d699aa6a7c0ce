import type { Remark } from '../../core/desk.ts';
import { agrees } from '../../core/planner.ts';
import type { Row, Tables } from '../../core/tables/declare.ts';

/** What differs between the trucks of two inputs of the door planner, truck by truck. */
export function arrivalChanges(before: Tables, after: Tables): Remark[] {
  const [old, current] = [before, after].map(
    (tables) => new Map(tables.dock_trucks?.map((row) => [String(row.id), row])),
  );
  const loadOf = (tables: Tables, id: string): string =>
    JSON.stringify(
      tables.dock_loads?.filter((row) => row.truck === id).map(({ product, pallets }) => [product, pallets]),
    );
  const changeOf = (id: string, was: Row | undefined, is: Row | undefined): Remark['message'] | null => {
    if (!was || !is) return { key: was ? 'day.change.gone' : 'day.change.added' };
    const [from, to] = [Number(was.arrival), Number(is.arrival)];
    if (!agrees(from, to)) return { key: 'day.change.arrives', params: { from, to } };
    return loadOf(before, id) === loadOf(after, id) ? null : { key: 'day.change.load' };
  };
  return [...new Set([...current.keys(), ...old.keys()])].flatMap((id): Remark[] => {
    const message = changeOf(id, old.get(id), current.get(id));
    return message ? [{ subject: { key: 'verbatim', params: { text: id } }, message }] : [];
  });
}
