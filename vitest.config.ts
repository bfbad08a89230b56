import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{shared,electron,renderer}/**/*.test.ts', 'test/cli/**/*.test.ts'],
    env: { RACHUBA_LOOPBACK_ONLY: '1' },
    testTimeout: 60_000,
  },
});
