import type { Feature } from '../../../infra/feature';
import { sweepDeliveriesJob, wakeCourierJob } from './courier';
import { personalData } from './personal-data';
import { pruneDeliveriesJob } from './prune-deliveries';
import { routes } from './routes';
import { resealSecrets } from './secrets';

export const webhooks: Feature = {
  routes,
  jobs: [wakeCourierJob, sweepDeliveriesJob, pruneDeliveriesJob],
  personalData,
  reseal: resealSecrets,
};
