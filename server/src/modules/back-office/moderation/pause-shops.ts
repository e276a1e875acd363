import type { Edit, Seller, ShopPauses } from '@markethall/shared';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { mergeEdit } from '../../../infra/edits/merge-edit';
import { AppError, invalidField } from '../../../infra/errors';
import { publish } from '../../../infra/events/publish';
import { say } from '../../../infra/words';
import { getSeller, setShopPause, toSeller } from '../../people';
import { withModerationLock } from './decision';
import { queuePauseNotice } from './notify-shops';

const PAUSES = [
  { choice: 'pauseRenewals', column: 'renewalsPaused', type: 'seller.renewals_toggled' },
  { choice: 'pausePayouts', column: 'payoutsPaused', type: 'seller.payouts_toggled' },
] as const;

export function changePauses(
  deps: Deps,
  sellerId: string,
  edit: Edit<ShopPauses>,
): Promise<Seller> {
  return withModerationLock(deps, async (tx) => {
    const shop = await getSeller(tx, sellerId);
    if (shop.approval !== 'suspended')
      throw new AppError('step_not_possible', say('moderation.notSuspended'));
    const pauses = mergeEdit(edit, {
      pauseRenewals: shop.renewalsPaused,
      pausePayouts: shop.payoutsPaused,
    });
    await queuePauseNotice(deps, tx, await recordPauses(deps, tx, [sellerId], pauses));
    return toSeller(await getSeller(tx, sellerId));
  });
}

/** Records the choices, which jobs then apply in Stripe. Returns the shops that they changed. */
export async function recordPauses(
  deps: Deps,
  tx: Transaction,
  sellerIds: string[],
  pauses: ShopPauses,
): Promise<string[]> {
  const changed = new Set<string>();
  for (const { choice, column, type } of PAUSES) {
    const isPaused = pauses[choice];
    if (isPaused === undefined) continue;
    for (const sellerId of await setShopPause(tx, sellerIds, column, isPaused)) {
      await publish(deps, tx, { type, data: { sellerId } });
      changed.add(sellerId);
    }
  }
  return [...changed];
}

/** For a decision that suspends no shop. */
export function refusePauses(pauses: ShopPauses): void {
  const asked = PAUSES.find(({ choice }) => pauses[choice]);
  if (asked) throw invalidField(asked.choice, say('moderation.notSuspended'));
}
