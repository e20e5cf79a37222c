import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.{ts,mjs}'],
          exclude: ['test/{ui,host}/**'],
          maxWorkers: '100%',
          server: { deps: { external: [/out\/compiled/] } },
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      {
        test: {
          name: 'workbench',
          include: ['test/{ui,host}/*.test.mjs'],
          // Much of their time is spent waiting.
          maxWorkers: 2,
          globalSetup: 'test/ui/install-once.mjs',
          sequence: { groupOrder: 1 },
          testTimeout: 180_000,
          hookTimeout: 600_000,
          expect: { poll: { timeout: 30_000, interval: 100 } },
        },
      },
    ],
  },
});
