import type { Feature } from '../../infra/feature';
import { sellerRoutes, storefrontRoutes } from './routes';
import { syncProductJob, syncShopJob } from './sync-to-stripe';

export const catalogue: Feature = {
  routes: { ...sellerRoutes, ...storefrontRoutes },
  jobs: [syncProductJob, syncShopJob],
};
