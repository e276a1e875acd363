import type { Feature } from '../../../infra/feature';
import { fetchPicturesJob } from './fetch-pictures';
import { pruneImportsJob } from './prune-imports';
import { routes } from './routes';
import { runImportsJob } from './run-import';

export const imports: Feature = {
  routes,
  jobs: [runImportsJob, fetchPicturesJob, pruneImportsJob],
};
