import type { Feature } from '../../../infra/feature';
import { routes } from './routes';
import { sendTransferJob, sweepTransfersJob } from './send-transfer';

export const transfers: Feature = {
  routes,
  jobs: [sendTransferJob, sweepTransfersJob],
};
