import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { execFile } from 'node:child_process';
import { mkdtemp, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const HELPER = `
  import { beforeAll } from '@jest/globals';
  export const state = { setUps: 0 };
  export const useHelper = () => beforeAll(() => void (state.setUps += 1));`;

// Two files have this text, so whichever runs second sees what the first has left behind.
const UNTIDY = `
  import { jest } from '@jest/globals';
  import { state, useHelper } from './helper';
  useHelper();
  test('starts clean', () => {
    expect([process.env.LEFT_BEHIND, jest.isMockFunction(Math.random)]).toEqual([undefined, false]);
    process.env.LEFT_BEHIND = 'yes';
    jest.spyOn(Math, 'random');
  });
  test('is the first file', () => expect(state.setUps).toBe(1));`;

const FAILING = `
  interface OnlyAType {}
  test('assertion', () => expect(1).toBe(2));
  test('timeout', () => new Promise(() => {}), 20);
  test('uncaught', () => new Promise(() => setTimeout(() => JSON.parse(''))));
  describe('with a broken hook', () => {
    afterEach(() => Promise.reject(new Error('Broken')));
    test('hook', () => {});
  });`;

let folder;
let run;

beforeAll(async () => {
  folder = await realpath(await mkdtemp(join(tmpdir(), 'markethall-runner-')));
  const files = {
    'package.json': '{}',
    'helper.ts': HELPER,
    'one.test.ts': UNTIDY,
    'two.test.ts': UNTIDY,
    'failing.test.ts': FAILING,
    'unloadable.test.ts': `import './missing';`,
  };
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);

  const config = { rootDir: folder, testRunner: pathOf('run-file.mjs'), transform: {} };
  const args = ['--config', JSON.stringify(config), '--runInBand', '--no-cache', '--json'];
  run = await new Promise((resolve) => {
    const jest = pathOf('../../../node_modules/jest/bin/jest.js');
    execFile(process.execPath, [jest, ...args], (error, stdout) =>
      resolve({ exitCode: error?.code, files: JSON.parse(stdout).testResults }),
    );
  });
});
afterAll(() => rm(folder, { recursive: true }));

const fileNamed = (wanted) => run.files.find(({ name }) => name.endsWith(wanted));
const statusesOf = (wanted) =>
  run.files
    .flatMap(({ assertionResults }) => assertionResults)
    .filter(({ title }) => title === wanted)
    .map(({ status }) => status);

test.each(['assertion', 'timeout', 'uncaught', 'hook'])('a failure is reported: %s', (title) => {
  expect([statusesOf(title), run.exitCode]).toEqual([['failed'], 1]);
});

test('a failure names its line in the TypeScript source', () => {
  expect(fileNamed('failing.test.ts').message).toContain('failing.test.ts:3:');
});

test('a file that cannot be loaded fails', () => {
  expect(fileNamed('unloadable.test.ts').status).toBe('failed');
});

test('mocks and environment variables do not outlive a file', () => {
  expect(statusesOf('starts clean')).toEqual(['passed', 'passed']);
});

test("a helper is loaded once, and adds its hooks to each file's tests", () => {
  expect(statusesOf('is the first file').sort()).toEqual(['failed', 'passed']);
});
