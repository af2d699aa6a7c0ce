import { defineConfig } from 'vitest/config';

// No test measures time; the long limit only keeps a busy machine from failing one.
export default defineConfig({ test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, maxWorkers: 2 } });
