import { lockName } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { AppError } from '../../infra/errors';
import type { Feature } from '../../infra/feature';
import { forgetCaller } from '../../infra/http/forget-answers';
import type { User } from '../../infra/http/handler';
import { say } from '../../infra/words';
import { claimGuestOrders } from '../orders/claim-guest-orders';
import { listShopsOwnedAlone } from '../sellers/members';

/** All or nothing. Later features go first, while what they refer to still says whose it is. */
export async function deleteAccount(deps: Deps, features: Feature[], user: User): Promise<void> {
  if (user.isOwner) throw new AppError('step_not_possible', say('privacy.marketplaceOwner'));

  await deps.db.transaction(async (tx) => {
    // A checkout or a change to a team that is under way ends first, and so is seen.
    await lockName(tx, `checkout:${user.id}`);
    await listShopsOwnedAlone(tx, user.id);
    await claimGuestOrders(tx, user.id);

    // Every refusal is gathered, so that nobody clears one only to meet the next.
    const refusals: string[] = [];
    for (const { personalData } of features.toReversed()) {
      await personalData?.erase?.(deps, tx, user).catch((error: unknown) => {
        if (!(error instanceof AppError)) throw error;
        refusals.push(error.message);
      });
    }
    if (refusals.length > 0) throw new AppError('step_not_possible', refusals.join('\n\n'));
    await forgetCaller(tx, user);
  });
}
