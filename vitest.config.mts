import { defineConfig } from 'vitest/config';

// No test measures time; the long limit only keeps a busy machine from failing one.
export default defineConfig({
  test: { env: { DOCKPLAN_STRICT_BOUNDS: '1' }, include: ['test/**/*.test.ts'], testTimeout: 120_000, maxWorkers: 2 },
});
