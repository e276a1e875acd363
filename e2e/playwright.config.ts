import { defineConfig } from '@playwright/test';
import { findChromium } from './support/browser';

// Workers load this file too. They inherit the variable, so the search runs only once.
process.env.CHROMIUM_PATH = findChromium();

/** The tests are CPU-bound. These skip GPU emulation, and reuse a renderer process across sites. */
const LEAN_CHROMIUM = [
  '--disable-gpu',
  '--disable-software-rasterizer',
  '--disable-site-isolation-trials',
  '--renderer-process-limit=1',
];

// `npm test` runs the main journeys and every test about money or access. Tests tagged @long
// (sweeps, process lifecycle and secondary features) run with `npm test -- long`.
export default defineConfig({
  outputDir: './test-results',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    actionTimeout: 20_000,
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      args: ['--disable-quic', ...LEAN_CHROMIUM],
    },
    screenshot: 'only-on-failure',
  },
  // The longest test comes first, so that it doesn't run alone at the end.
  projects: [
    { name: 'every-page', testDir: './every-page' },
    { name: 'lifecycle', testDir: './lifecycle', workers: 1 },
    // Journeys change marketplace-wide settings, so each worker starts its own marketplace. They
    // take turns when given one that is already running.
    { name: 'journeys', testDir: './journeys', workers: process.env.E2E_BASE_URL ? 1 : undefined },
  ],
});
