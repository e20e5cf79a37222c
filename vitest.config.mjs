import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const SIMULATIONS = /\/(calibration|checks|samplers|budget)\.test\.ts$/;

/** Vitest starts with the largest files, and would leave these long ones to one core at the end. */
class SimulationsFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => (SIMULATIONS.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    sequence: { sequencer: SimulationsFirst },
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.{ts,mjs}'],
          exclude: ['test/{ui,host}/**'],
          maxWorkers: '100%',
          // Loading the source again for each file would take a sixth of the run.
          isolate: false,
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
