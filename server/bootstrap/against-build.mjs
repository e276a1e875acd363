// npm run bench, drills and installs: builds the project, then runs the e2e folder of that name.
import './begin.mjs';
import { build } from './build.mjs';
import { demoPictures, dependencies, pages, server } from './steps.mjs';

const [folder] = process.argv.splice(2, 1);
await build(dependencies);
await build(server, pages, demoPictures);

const { register } = await import('tsx/esm/api');
register();
await import(new URL(`../../e2e/${folder}/main.ts`, import.meta.url).href);
