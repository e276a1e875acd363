import type { Deps } from '../../../infra/deps';
import { StartupError } from '../../../infra/startup-error';
import { findOrCreateUser } from './create-user';

export async function ensureOwner(
  deps: Deps,
  signIn: { email: string; password: string },
): Promise<void> {
  const user = await findOrCreateUser(deps, { ...signIn, name: 'Owner', isOwner: true });
  // Anyone can sign up with any email address, so promoting the account could hand the marketplace
  // to a stranger.
  if (!user.isOwner) {
    throw new StartupError(
      `Someone has already signed up as ${signIn.email}, so choose another OWNER_EMAIL.`,
    );
  }
}
