/** A benchmark of named parts, each of which prints rows of one table. */
export type Row = [work: string, target: string, measured: string, isMet: boolean];
export type Part = () => Promise<Row[]>;

export const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;
export const money = (cost: number): string => cost.toLocaleString('en', { maximumFractionDigits: 1 });

/** All of them, unless some are named. */
export async function printParts(parts: Record<string, Part>, names: string[]): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(parts, name));
  if (unknown) throw new Error(`There is no part ${unknown}. The parts are: ${Object.keys(parts).join(', ')}`);
  console.log('| Work | Target | Measured | Met |\n| --- | --- | --- | --- |');
  for (const name of names.length > 0 ? names : Object.keys(parts)) {
    for (const [work, target, measured, isMet] of await parts[name]())
      console.log(`| ${work} | ${target} | ${measured} | ${isMet ? 'yes' : '**no**'} |`);
  }
}
