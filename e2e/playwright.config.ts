import { defineConfig } from '@playwright/test';
import { findChromium } from './support/browser';

// Workers load this file too. They inherit the variable, so the search runs only once.
process.env.CHROMIUM_PATH = findChromium();

// `npm test` runs the main journeys and every test about money or access. Tests tagged @long
// (sweeps, process lifecycle and secondary features) run with `npm test -- long`.
export default defineConfig({
  globalSetup: './support/start-demo.ts',
  outputDir: './test-results',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: ['--disable-quic'] },
    screenshot: 'only-on-failure',
  },
  projects: [
    // One at a time, as the journeys share a marketplace and its settings.
    {
      name: 'journeys',
      testDir: './journeys',
      workers: 1,
      use: { baseURL: process.env.E2E_BASE_URL },
    },
    { name: 'every-page', testDir: './every-page' },
    { name: 'lifecycle', testDir: './lifecycle', workers: 1 },
  ],
});
