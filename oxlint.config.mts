import { defineConfig } from 'oxlint';

const PLANNERS = ['milkrun', 'picking', 'doors', 'floor', 'network'];
/** Each may import only those before it. */
const LAYERS = ['core', 'toolkit', 'planners', 'contract', 'main', 'preload', 'renderer'];

const forbid = (message: string, ...group: string[]) => ({ group, message });
const folders = (...names: string[]) => names.map((name) => `**/${name}/**`);
const othersThan = (planner: string) => PLANNERS.filter((other) => other !== planner);

const electron = forbid('Only main/electron and preload import Electron.', 'electron');
const node = forbid('This code also runs in the page.', 'node:*');
const hosts = forbid('The page reaches the core through the contract alone.', ...folders('main', 'preload'));
const solvers = forbid('Only solver processes load searches.', ...folders('solver', 'toolkit'), '**/all/solvers.ts');
const planners = (names: string[]) =>
  forbid('Only planners/day and the lists name several planners.', ...folders(...names));
const below = (layer: string) =>
  forbid('Imports point up the list in docs/architecture.md.', ...folders(...LAYERS.slice(LAYERS.indexOf(layer) + 1)));

/** Of several that match a file, the last holds. */
const imports = (files: string, ...patterns: ReturnType<typeof forbid>[]) => ({
  files: [`src/${files}`],
  rules: { 'no-restricted-imports': ['error', { patterns }] as ['error', object] },
});

function plannerImports(name: string) {
  const own = [electron, node, below('planners'), planners([...othersThan(name), 'day', 'all'])];
  const shared = forbid(
    'A checker is a second reading, and shares no rule.',
    ...folders('rules', 'desk'),
    '**/view.ts',
  );
  return [
    imports(`planners/${name}/**`, ...own, solvers),
    imports(`planners/${name}/solver/**`, ...own),
    imports(`planners/${name}/check/**`, ...own, solvers, shared),
    imports(`renderer/screens/${name}/**`, electron, node, hosts, solvers, planners(othersThan(name))),
  ];
}

export default defineConfig({
  plugins: ['typescript', 'unicorn', 'oxc', 'import', 'react'],
  categories: { correctness: 'error' },
  rules: {
    eqeqeq: 'error',
    'prefer-const': 'error',
    'import/no-cycle': ['error', { ignoreTypes: false }],
    'import/no-duplicates': 'error',
    'typescript/no-explicit-any': 'error',
    'react/rules-of-hooks': 'error',
  },
  overrides: [
    {
      files: ['src/**', 'bench/**'],
      rules: { 'typescript/explicit-function-return-type': ['error', { allowExpressions: true }] },
    },
    imports('core/**', electron, node, below('core')),
    imports('toolkit/**', electron, below('toolkit')),
    imports('planners/**', electron, node, below('planners'), solvers),
    imports('planners/all/solvers.ts', electron, node, below('planners')),
    imports('contract/**', electron, node, below('contract'), solvers, planners(PLANNERS)),
    imports('main/**', electron, below('main'), solvers, planners(PLANNERS)),
    imports('main/jobs/serve-solver.ts', electron, below('main'), planners(PLANNERS)),
    imports('main/electron/**', below('main'), solvers, planners(PLANNERS)),
    imports('preload/**', node, below('preload'), forbid(hosts.message, ...folders('main')), planners(PLANNERS)),
    imports('renderer/**', electron, node, hosts, solvers, planners(PLANNERS)),
    imports('renderer/screens/{planners.ts,today/**}', electron, node, hosts, solvers),
    ...PLANNERS.flatMap(plannerImports),
  ],
});
