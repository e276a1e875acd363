// npm start. Nothing in this folder needs a package until it has installed them.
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

// The slow steps wait until the settings are known to be good.
start(({ demo }) => (demo ? build(pages, demoPictures) : build(pages)));
