import type { Feature } from '../../../infra/feature';
import { disputeJob } from './dispute-emails';
import { paymentFailedJob, payoutFailedJob, renewalFailedJob } from './failure-emails';
import { dispatchedJob, howToPayJob, receiptJob } from './order-emails';
import { refundJob } from './refund-emails';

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
