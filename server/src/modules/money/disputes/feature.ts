import type { Feature } from '../../../infra/feature';
import { webhookReaders } from './events';
import { fraudWarningJob } from './fraud-warning';
import { personalData, removeEvidenceFileJob } from './personal-data';
import { routes } from './routes';
import {
  catchUpDisputesJob,
  checkDisputeJob,
  disputeChangedJob,
  sweepDisputesJob,
} from './sync-dispute';

export const disputes: Feature = {
  routes,
  jobs: [
    disputeChangedJob,
    checkDisputeJob,
    sweepDisputesJob,
    catchUpDisputesJob,
    fraudWarningJob,
    removeEvidenceFileJob,
  ],
  stripeEvents: {
    'charge.dispute.created': disputeChangedJob,
    'charge.dispute.updated': disputeChangedJob,
    'charge.dispute.closed': disputeChangedJob,
    'charge.dispute.funds_withdrawn': disputeChangedJob,
    'charge.dispute.funds_reinstated': disputeChangedJob,
    'radar.early_fraud_warning.created': fraudWarningJob,
  },
  webhookReaders,
  personalData,
};
