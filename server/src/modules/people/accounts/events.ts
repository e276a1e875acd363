import type { AppEvent } from '../../../infra/jobs/job';

/** A user has shown that their address is theirs. It may be published more than once. */
export const emailVerified: AppEvent<{ userId: string }> = { name: 'user.email-verified' };
