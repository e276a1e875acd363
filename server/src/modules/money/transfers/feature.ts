import type { Feature } from '../../../infra/feature';
import { routes } from './routes';
import { sendTransferJob, sendWaitingJob, sweepTransfersJob } from './send-transfer';

export const transfers: Feature = {
  routes,
  jobs: [sendTransferJob, sendWaitingJob, sweepTransfersJob],
};
