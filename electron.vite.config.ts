import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';
import { licences } from './scripts/licences.ts';

// The oldest runtime that the tests drive is Electron 25: Node 18, Chromium 114, CommonJS outside the page.
// Its `import()` cannot read a packed app's archive, so that becomes `require` too.
const commonJs = {
  dynamicImportInCjs: false,
  format: 'cjs',
  entryFileNames: '[name].js',
  chunkFileNames: 'chunks/[name]-[hash].js',
} as const;

export default defineConfig({
  main: {
    plugins: [licences({ writes: false })],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      target: 'node18',
      rollupOptions: {
        input: {
          electron: 'src/main/electron/main.ts',
          cli: 'src/main/cli/main.ts',
          reader: 'src/main/import/process.ts',
          checker: 'src/main/store/checker-process.ts',
          solver: 'src/main/jobs/solver-process.ts',
        },
        output: commonJs,
      },
    },
  },
  preload: {
    build: { target: 'node18', rollupOptions: { input: { index: 'src/preload/index.ts' }, output: commonJs } },
  },
  renderer: {
    plugins: [react(), licences({ writes: true })],
    build: { target: 'chrome114', minify: true, chunkSizeWarningLimit: 2000 },
  },
});
