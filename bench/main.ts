/** `npm run bench -- NAME [PART...]` runs `bench/NAME.ts` on the built product. */
const NAMES = ['milkrun', 'picking', 'doors', 'floor', 'network', 'startup', 'import', 'desk', 'years'];

const [name, ...parts] = process.argv.slice(2);
if (NAMES.includes(name)) {
  const { run } = (await import(`./${name}.ts`)) as { run: (parts: string[]) => Promise<void> };
  await run(parts);
} else {
  console.error(`Name a benchmark: ${NAMES.join(', ')}`);
  process.exitCode = 2;
}

export {};
