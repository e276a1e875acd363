import type { Feature } from '../../../infra/feature';
import { checkPausesJob, payoutsToggledJob, updateScheduleJob } from './pause-payouts';
import { personalData } from './personal-data';
import { routes } from './routes';
import { payoutChangedJob } from './sync-payout';

export const payouts: Feature = {
  routes,
  personalData,
  jobs: [payoutChangedJob, payoutsToggledJob, checkPausesJob, updateScheduleJob],
  stripeEvents: {
    'payout.created': payoutChangedJob,
    'payout.updated': payoutChangedJob,
    'payout.paid': payoutChangedJob,
    'payout.failed': payoutChangedJob,
    'payout.canceled': payoutChangedJob,
  },
};
