import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{shared,electron,renderer}/**/*.test.ts', 'test/cli/**/*.test.ts'],
    testTimeout: 60_000,
  },
});
