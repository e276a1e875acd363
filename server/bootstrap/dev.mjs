// npm run dev
import './begin.mjs';
import { build } from './build.mjs';
import { demoPictures, dependencies } from './steps.mjs';

await build(dependencies);

const { register } = await import('tsx/esm/api');
register();
const { develop } = await import('../src/cli/develop');

develop(({ demo }) => (demo ? build(demoPictures) : Promise.resolve()));
