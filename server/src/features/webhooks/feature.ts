import type { Feature } from '../../infra/feature';
import { sweepDeliveriesJob, wakeCourierJob } from './courier';
import { personalData, pruneDeliveriesJob } from './forget';
import { routes } from './routes';

export const webhooks: Feature = {
  routes,
  jobs: [wakeCourierJob, sweepDeliveriesJob, pruneDeliveriesJob],
  personalData,
};
