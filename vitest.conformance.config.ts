/** Checks against outside programs and the reference folder, neither of which `npm test` needs. */
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/conformance/**/*.test.ts'],
    globalSetup: 'test/support/reference.ts',
    env: { RACHUBA_LOOPBACK_ONLY: '1' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
