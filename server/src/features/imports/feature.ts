import type { Feature } from '../../infra/feature';
import { fetchPicturesJob } from './fetch-pictures';
import { routes } from './routes';
import { runImportsJob } from './run-import';
import { pruneImportsJob } from './start-import';

export const imports: Feature = {
  routes,
  jobs: [runImportsJob, fetchPicturesJob, pruneImportsJob],
};
