import type { Feature } from '../../../infra/feature';
import { closePaymentPagesJob } from './close-payment-pages';
import { personalData } from './personal-data';
import { routes } from './routes';
import { tellShopsJob } from './tell-shops';

export const moderation: Feature = {
  routes,
  jobs: [tellShopsJob, closePaymentPagesJob],
  personalData,
};
