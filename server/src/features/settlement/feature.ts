import type { Feature } from '../../infra/feature';
import { bookChargeFeeJob } from './book-charge-fee';
import { bookPlatformFeesJob, rebookPlatformFeesJob } from './book-platform-fees';

export const settlement: Feature = {
  jobs: [bookChargeFeeJob, bookPlatformFeesJob, rebookPlatformFeesJob],
};
