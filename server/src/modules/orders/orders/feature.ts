import type { Feature } from '../../../infra/feature';
import { claimGuestOrdersJob } from './claim-guest-orders';
import { webhookReaders } from './events';
import { personalData } from './personal-data';
import { routes } from './routes';

export const orders: Feature = {
  routes,
  jobs: [claimGuestOrdersJob],
  webhookReaders,
  personalData,
};
