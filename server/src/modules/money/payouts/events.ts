import type { AppEvent } from '../../../infra/jobs/job';

export const payoutFailed: AppEvent<{ payoutId: string }> = { name: 'payout.failed' };
