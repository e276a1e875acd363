import type { Feature } from '../../../infra/feature';
import { closePaymentPagesJob } from './close-payment-pages';
import { personalData } from './personal-data';
import { routes } from './routes';
import { notifyShopsJob } from './notify-shops';

export const moderation: Feature = {
  routes,
  jobs: [notifyShopsJob, closePaymentPagesJob],
  personalData,
};
