import { defineConfig } from '@playwright/test';

// The apps under test inherit it, and so write dates and numbers alike on every machine.
process.env.LC_ALL = 'C.UTF-8';

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '*.spec.ts',
  // The solver takes every core, so tests side by side would only starve each other.
  workers: 1,
  // Generous, since a busy machine must not fail a test.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: true,
  reporter: 'list',
  // Named, so that the report says which host was tested.
  projects: [{ name: process.env.MILKRUN_ELECTRON ? 'packaged app' : 'browser host' }],
});
