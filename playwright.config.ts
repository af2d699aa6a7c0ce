import { defineConfig } from '@playwright/test';

// The apps that the tests start inherit it.
process.env.DOCKPLAN_STRICT_BOUNDS = '1';

export default defineConfig({
  testDir: 'test/e2e',
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  projects: [
    { name: 'browser', testIgnore: 'electron.spec.ts' },
    {
      name: 'electron',
      testMatch: ['day.spec.ts', 'import.spec.ts', 'sheets.spec.ts', 'electron.spec.ts'],
    },
  ],
});
