// Installs the dependencies without building, for linting and type checks in a fresh clone.
import './begin.mjs';
import { build } from './build.mjs';
import { dependencies } from './steps.mjs';

await build(dependencies);
