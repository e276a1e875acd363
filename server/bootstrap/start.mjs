// npm start. It runs before anything is installed, so this folder imports packages only
// dynamically.
import './begin.mjs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from './build.mjs';
import { BIN_DIR } from './folders.mjs';
import { demoPictures, dependencies, pages, server } from './steps.mjs';

await build(dependencies);
await build(server);

/** @type {typeof import('../src/cli/start')} */
const { start } = await import(pathToFileURL(join(BIN_DIR, 'start.mjs')).href);

// The slow steps run only after the settings have been validated.
start(({ demo }) => (demo ? build(pages, demoPictures) : build(pages)));
