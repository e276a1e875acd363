import { join } from 'node:path';
import type { Feature } from '../../../infra/feature';
import { servePacked } from '../../../infra/http/serve-packed';
import { SCRIPTS_DIR, SERVER_DIR } from '../../../infra/paths';
import { serveReferencePage } from './reference-page';

export const apiReference: Feature = {
  mount(_deps, router) {
    router.get('/api/v1/openapi.json', servePacked(join(SERVER_DIR, 'openapi', 'openapi.json')));
    router.get('/api/reference.js', servePacked(join(SCRIPTS_DIR, 'reference.js')));
    router.get('/api/reference', serveReferencePage);
  },
};
