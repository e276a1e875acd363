import type { Feature } from '../../../infra/feature';
import { checkPaymentJob, sessionChangedJob, sweepPaymentsJob } from './jobs';
import { routes } from './routes';

export const checkout: Feature = {
  routes,
  jobs: [sessionChangedJob, checkPaymentJob, sweepPaymentsJob],
  stripeEvents: {
    'checkout.session.completed': sessionChangedJob,
    'checkout.session.async_payment_succeeded': sessionChangedJob,
    'checkout.session.async_payment_failed': sessionChangedJob,
    'checkout.session.expired': sessionChangedJob,
  },
};
