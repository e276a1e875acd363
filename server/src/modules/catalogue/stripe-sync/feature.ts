import type { Feature } from '../../../infra/feature';
import { syncBacklogJob, syncShopJob } from './stripe-backlog';
import { syncProductJob } from './sync-to-stripe';

export const stripeSync: Feature = { jobs: [syncProductJob, syncShopJob, syncBacklogJob] };
