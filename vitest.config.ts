import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{shared,hub,electron,renderer}/**/*.test.ts', 'test/cli/**/*.test.ts'],
    env: { RACHUBA_LOOPBACK_ONLY: '1' },
    testTimeout: 120_000,
    // No test replaces a module, and loading the books afresh for each file would take a third of the run.
    isolate: false,
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: '100%',
  },
});
