import type { Feature } from '../../../infra/feature';
import { webhookReaders } from './events';
import { personalData } from './personal-data';
import { routes } from './routes';
import {
  catchUpRefundsJob,
  checkRefundJob,
  refundChangedJob,
  sweepRefundsJob,
} from './stripe-refunds';

export const refunds: Feature = {
  routes,
  jobs: [checkRefundJob, sweepRefundsJob, refundChangedJob, catchUpRefundsJob],
  stripeEvents: {
    'refund.created': refundChangedJob,
    'refund.updated': refundChangedJob,
    'refund.failed': refundChangedJob,
  },
  webhookReaders,
  personalData,
};
