import type { Feature } from '../../infra/feature';
import { personalData } from './personal-data';
import { joinCountsJob } from './product-counts';
import { reindexCategoriesJob, reindexShopJob } from './reindex';
import { routes } from './routes';
import { syncBacklogJob, syncShopJob } from './stripe-backlog';
import { syncProductJob } from './sync-to-stripe';

export const catalogue: Feature = {
  routes,
  jobs: [
    joinCountsJob,
    syncProductJob,
    syncShopJob,
    syncBacklogJob,
    reindexShopJob,
    reindexCategoriesJob,
  ],
  personalData,
};
