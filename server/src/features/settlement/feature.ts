import type { Feature } from '../../infra/feature';
import { bookChargeFeeJob } from './book-charge-fee';
import { bookPlatformFeesJob } from './book-platform-fees';
import { personalData } from './personal-data';
import { routes } from './routes';
import { sendTransferJob, sweepTransfersJob } from './send-transfer';

export const settlement: Feature = {
  routes,
  jobs: [bookChargeFeeJob, bookPlatformFeesJob, sendTransferJob, sweepTransfersJob],
  personalData,
};
