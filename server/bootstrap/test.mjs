// npm test [-- long | [jest | playwright] ARGUMENTS]
import './begin.mjs';
import { build } from './build.mjs';
import { run } from './run.mjs';
import { demoPictures, dependencies, pages, server } from './steps.mjs';

// Soak tests, such as fuzzing, run only with `npm test -- long`. CI runs both tiers.
const LONG_IN_JEST = String.raw`\.long\.test\.ts$`;
const LONG_IN_PLAYWRIGHT = '@long';

/** @param {string[]} args */
async function jest(args) {
  // A larger young generation means far fewer garbage collections. The workers inherit the flag.
  await runTests(['--max-semi-space-size=64', 'node_modules/jest/bin/jest.js', ...args], {
    NODE_ENV: 'test',
  });
}

/** @param {string[]} args */
async function playwright(args) {
  // Building under an instance that is already running would take its files away.
  if (!process.env.E2E_BASE_URL) await build(server, pages, demoPictures);
  const cli = 'e2e/node_modules/@playwright/test/cli.js';
  await runTests([cli, 'test', '--config=e2e/playwright.config.ts', ...args]);
}

/**
 * @param {string[]} nodeArguments
 * @param {Record<string, string>} [env]
 */
async function runTests(nodeArguments, env) {
  const { succeeded } = await run([process.execPath, ...nodeArguments], { env, showOutput: true });
  if (!succeeded) process.exit(1);
}

const args = process.argv.slice(2);
await build(dependencies);

if (args.length === 0) {
  await jest(['--testPathIgnorePatterns', LONG_IN_JEST]);
  await playwright(['--grep-invert', LONG_IN_PLAYWRIGHT]);
} else if (args[0] === 'long') {
  await jest([LONG_IN_JEST]);
  await playwright(['--grep', LONG_IN_PLAYWRIGHT]);
} else if (args[0] === 'jest') await jest(args.slice(1));
else if (args[0] === 'playwright') await playwright(args.slice(1));
else if (args.some((argument) => argument.startsWith('e2e'))) await playwright(args);
else await jest(args);
