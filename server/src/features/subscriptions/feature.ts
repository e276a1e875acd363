import type { Feature } from '../../infra/feature';
import { routes } from './routes';
import {
  checkSubscriptionJob,
  invoicePaidJob,
  subscriptionChangedJob,
  sweepSubscriptionsJob,
} from './sync-subscription';

export const subscriptions: Feature = {
  routes,
  jobs: [subscriptionChangedJob, invoicePaidJob, checkSubscriptionJob, sweepSubscriptionsJob],
  stripeEvents: {
    'customer.subscription.updated': subscriptionChangedJob,
    'customer.subscription.deleted': subscriptionChangedJob,
    'invoice.paid': invoicePaidJob,
  },
};
