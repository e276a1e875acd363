// npm runs this before it packs the project, and when it installs it from a git address.
import './begin.mjs';
import { build } from './build.mjs';
import { demoPictures, dependencies, pages, server } from './steps.mjs';

// pnpm runs it too, also in the middle of the install that the first step here begins.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  await build(dependencies);
  await build(server, pages, demoPictures);
}
