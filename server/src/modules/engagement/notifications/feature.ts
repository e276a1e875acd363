import type { Feature } from '../../../infra/feature';
import { disputeJob } from './dispute-mail';
import { paymentFailedJob, payoutFailedJob, renewalFailedJob } from './failure-mail';
import { dispatchedJob, howToPayJob, receiptJob } from './order-mail';
import { refundJob } from './refund-mail';

export const notifications: Feature = {
  jobs: [
    receiptJob,
    howToPayJob,
    dispatchedJob,
    refundJob,
    disputeJob,
    paymentFailedJob,
    renewalFailedJob,
    payoutFailedJob,
  ],
};
