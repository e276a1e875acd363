import type { Feature } from '../../../infra/feature';
import { bookChargeFeeJob } from './book-charge-fee';
import { bookPlatformFeesJob } from './book-platform-fees';

export const payments: Feature = { jobs: [bookChargeFeeJob, bookPlatformFeesJob] };
