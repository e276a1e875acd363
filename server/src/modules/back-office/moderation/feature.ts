import type { Feature } from '../../../infra/feature';
import { closePaymentPagesJob } from './close-payment-pages';
import { notifyShopsJob } from './notify-shops';
import { personalData } from './personal-data';
import { routes } from './routes';

export const moderation: Feature = {
  routes,
  jobs: [notifyShopsJob, closePaymentPagesJob],
  personalData,
};
