import type { Approval, Decided, ShopDecision } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { publish } from '../../../infra/events/publish';
import { say } from '../../../infra/words';
import { queuePlanChecks } from '../../buying';
import { changeShopApproval, isAnyShopClosed } from '../../people';
import { queuePageClosing } from './close-payment-pages';
import { alreadyDecided, moveOf, withModerationLock } from './decision';
import { queueShopNotice } from './notify-shops';

export function decideShops(deps: Deps, decision: ShopDecision): Promise<Decided> {
  return withModerationLock(deps, async (tx) => {
    const sellerIds = await changeShopApproval(tx, decision.ids, moveOf(decision));
    if (sellerIds.length === 0) {
      if (!(await isAnyShopClosed(tx, decision.ids))) throw alreadyDecided();
      throw new AppError('step_not_possible', say('moderation.shopClosed'));
    }

    await queueShopNotice(
      deps,
      tx,
      decision,
      sellerIds.map((sellerId) => ({ sellerId })),
    );
    if (decision.action === 'suspend') await queuePageClosing(deps, tx);
    await queuePlanChecks(deps, tx, sellerIds);
    if (moveOf(decision).to === 'approved')
      await publish(
        deps,
        tx,
        sellerIds.map((sellerId) => ({ type: 'seller.approved', data: { sellerId } })),
      );
    return { count: sellerIds.length };
  });
}

export async function requestApproval(
  { db }: Deps,
  sellerId: string,
): Promise<{ approval: Approval }> {
  const moved = await changeShopApproval(db, [sellerId], {
    from: ['declined'],
    to: 'pending',
    reason: null,
  });
  if (moved.length === 0) throw new AppError('step_not_possible', say('moderation.notDeclined'));
  return { approval: 'pending' };
}
