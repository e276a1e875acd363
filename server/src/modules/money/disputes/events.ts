import type { AppEvent } from '../../../infra/jobs/job';

/** A dispute was opened, or its kind or status changed. */
export const disputeAdvanced: AppEvent<{ disputeId: string }> = { name: 'dispute.advanced' };
