import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from './test/support/chromium';

// The bundled browser draws no window of its own, and runs these tests in half the time.
if (process.platform === 'linux' && process.arch === 'x64')
  process.env['RACHUBA_CHROMIUM'] ||= 'bundled';

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '**/*.spec.ts',
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env['CI']),
  // A test that passes only the second time is listed as flaky, and is to be mended.
  retries: process.env['CI'] ? 1 : 0,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    actionTimeout: 60_000,
    viewport: { width: 1366, height: 768 },
    locale: 'pl-PL',
    launchOptions: chromiumLaunchOptions(),
    screenshot: 'only-on-failure',
  },
});
