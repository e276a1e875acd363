// npm run bench
import './begin.mjs';
import { build } from './build.mjs';
import { demoPictures, dependencies, pages, server } from './steps.mjs';

await build(dependencies);
await build(server, pages, demoPictures);

const { register } = await import('tsx/esm/api');
register();
await import(new URL('../../e2e/bench/main.ts', import.meta.url).href);
