import type { Approval, Decided, ShopDecision } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { isAnyClosed, moveShops } from '../../people';
import { queueClosingOfPages } from './close-payment-pages';
import { deciding, moveOf, overtaken } from './decision';
import { queueShopNotice } from './tell-shops';

export function decideShops(deps: Deps, decision: ShopDecision): Promise<Decided> {
  return deciding(deps, async (tx) => {
    const sellerIds = await moveShops(tx, decision.ids, moveOf(decision));
    if (sellerIds.length === 0) {
      if (!(await isAnyClosed(tx, decision.ids))) throw overtaken();
      throw new AppError('step_not_possible', say('moderation.shopClosed'));
    }

    await queueShopNotice(
      deps,
      tx,
      decision,
      sellerIds.map((sellerId) => ({ sellerId })),
    );
    if (decision.action === 'suspend') await queueClosingOfPages(deps, tx);
    return { count: sellerIds.length };
  });
}

export async function requestApproval(
  { db }: Deps,
  sellerId: string,
): Promise<{ approval: Approval }> {
  const moved = await moveShops(db, [sellerId], {
    from: ['declined'],
    to: 'pending',
    reason: null,
  });
  if (moved.length === 0) throw new AppError('step_not_possible', say('moderation.notDeclined'));
  return { approval: 'pending' };
}
