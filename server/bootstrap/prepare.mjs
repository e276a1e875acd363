// npm runs this before packing the project, and when installing it from a git URL.
import './begin.mjs';
import { build } from './build.mjs';
import { demoPictures, dependencies, pages, server } from './steps.mjs';

// pnpm also runs it, during the install that starts here. Without this check it would recurse.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  await build(dependencies);
  await build(server, pages, demoPictures);
}
