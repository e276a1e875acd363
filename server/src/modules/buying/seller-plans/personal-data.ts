import type { PersonalData } from '../../../infra/feature';
import { listShopsOwnedAlone, refuseUnfinishedShops } from '../../people';
import { queuePlanChecks } from './jobs';
import { findCurrent } from './queries';

/** A plan belongs to its shop, so it matters only when the shop closes with its last owner. */
export const personalData: PersonalData = {
  async erase(deps, tx, user) {
    await refuseUnfinishedShops(tx, user.id, 'plan', async (sellerId) => {
      const current = await findCurrent(tx, sellerId);
      return Boolean(current?.stripeSubscriptionId && !current.cancelAt);
    });
    // This closes any payment page that is still open.
    const closing = (await listShopsOwnedAlone(tx, user.id)).map(({ id }) => id);
    await queuePlanChecks(deps, tx, closing);
  },
};
