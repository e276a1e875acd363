import type { Deps } from '../../../infra/deps';
import type { SignedInUser } from '../../../infra/http/handler';
import { type Change, mailChange } from './emails';
import { revokePending } from './revoke';

/** Follows a change to how someone signs in. `user` is as they were before it. */
export async function recordChange(deps: Deps, user: SignedInUser, change: Change): Promise<void> {
  if (change === 'email' || change === 'password') await revokePending(deps.db, user);
  // An address that was never verified may be a stranger's.
  if (user.emailVerified) await mailChange(deps, user.email, change);
}
