import { join } from 'node:path';
import type { Feature } from '../../infra/feature';
import { servePacked } from '../../infra/http/serve-packed';
import { SCRIPTS_DIR } from '../../infra/paths';
import { guardFrame } from './guard-frame';

export const embed: Feature = {
  mount(deps, router) {
    router.get('/embed.js', servePacked(join(SCRIPTS_DIR, 'embed.js')));
    router.get('/embed/:product', guardFrame(deps));
  },
};
