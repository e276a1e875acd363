import type { AppEvent } from '../../../infra/jobs/job';

export const renewalFailed: AppEvent<{ subscriptionId: string }> = {
  name: 'subscription.renewal-failed',
};
