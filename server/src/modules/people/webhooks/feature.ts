import type { Feature } from '../../../infra/feature';
import { sweepDeliveriesJob, deliverJob } from './deliver';
import { personalData } from './personal-data';
import { pruneDeliveriesJob } from './prune-deliveries';
import { routes } from './routes';
import { resealSecrets } from './secrets';

export const webhooks: Feature = {
  routes,
  jobs: [deliverJob, sweepDeliveriesJob, pruneDeliveriesJob],
  personalData,
  reseal: resealSecrets,
};
