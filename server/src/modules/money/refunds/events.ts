import type { AppEvent } from '../../../infra/jobs/job';

/** A refund was taken on, cleared or failed. */
export const refundAdvanced: AppEvent<{ refundId: string }> = { name: 'refund.advanced' };
