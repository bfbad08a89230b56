import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{shared,electron,renderer}/**/*.test.ts', 'test/cli/**/*.test.ts'],
    env: { RACHUBA_LOOPBACK_ONLY: '1' },
    testTimeout: 60_000,
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: '100%',
  },
});
