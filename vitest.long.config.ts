import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/long/**/*.test.ts'],
    env: { RACHUBA_LOOPBACK_ONLY: '1' },
    testTimeout: 900_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
  },
});
