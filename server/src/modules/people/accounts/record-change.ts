import type { Deps } from '../../../infra/deps';
import type { SignedInUser } from '../../../infra/http/handler';
import { type Change, mailChange } from './emails';
import { revokePending } from './revoke';

/** Runs after a user changes how they sign in. `user` is their state before the change. */
export async function recordChange(deps: Deps, user: SignedInUser, change: Change): Promise<void> {
  if (change === 'email' || change === 'password') await revokePending(deps.db, user);
  // An unverified email address may belong to someone else.
  if (user.emailVerified) await mailChange(deps, user.email, change);
}
