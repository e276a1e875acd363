// Only the first step of npm start, for linting and type checks in a fresh clone.
import './begin.mjs';
import { build } from './build.mjs';
import { dependencies } from './steps.mjs';

await build(dependencies);
