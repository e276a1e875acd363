// Jest's `testRunner`. By default Jest evaluates the application and all its dependencies again
// for every test file, in a new VM context, which takes longer than most files' tests do. This runs
// the usual framework, jest-circus, on Node's own modules, so each worker loads them only once.
// The price is that `jest.mock` is not available, and that module-level state outlives a file.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { jest, setGlobals } from './globals.mjs';
import './typescript.mjs';

const require = createRequire(import.meta.url);
const { default: circus } = require('jest-circus/runner');

/** The part of Jest's module system that jest-circus uses. */
const nodeRuntime = {
  // jest-circus keeps a file's tests and listeners in globals, so it alone is loaded afresh.
  requireInternalModule(path) {
    delete require.cache[path];
    delete globalThis[Symbol.for('EVENT_HANDLERS')];
    return require(path);
  },
  requireModule: require,
  setGlobalsForRuntime: setGlobals,
  unstable_shouldLoadAsEsm: () => true,
  unstable_importModule: (path) => import(pathToFileURL(path)),
  enterTestCode() {},
  leaveTestCode() {},
};

export default async function runFile(globalConfig, config, _environment, _runtime, path, send) {
  const env = { ...process.env };
  // Jest has just installed its own source maps, which know nothing of these modules.
  Error.prepareStackTrace = undefined;
  // Jest asks for 100 frames, and every `expect` and Stripe request captures a stack.
  Error.stackTraceLimit = 20;
  try {
    return await circus(globalConfig, config, { global: globalThis }, nodeRuntime, path, send);
  } finally {
    jest.restoreAllMocks();
    for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
    Object.assign(process.env, env);
  }
}
