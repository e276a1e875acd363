import type { ShopBlocker } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { type SellerRow, sellers } from './tables';

const CLOSED = {
  status: 'rejected',
  chargesEnabled: false,
  requirements: [],
} satisfies Partial<SellerRow>;

/** What each blocker overrides in the account's state. */
const STATES: Record<ShopBlocker, Partial<SellerRow>> = {
  platform_setup: {},
  country: CLOSED,
  account_refused: CLOSED,
  disconnected: {
    ...CLOSED,
    payoutsEnabled: false,
    transfersEnabled: false,
    detailsSubmitted: false,
  },
};

/** Sets or clears a shop's blocker, and publishes an event if that is a change. */
export async function setBlocker(
  deps: Deps,
  tx: Transaction,
  sellerId: string,
  blocker: ShopBlocker | null,
): Promise<void> {
  const isShop = eq(sellers.id, sellerId);
  const [before] = await tx
    .select({ blocker: sellers.blocker })
    .from(sellers)
    .where(isShop)
    .for('no key update');
  if (!before || (!before.blocker && !blocker)) return;
  await tx
    .update(sellers)
    .set({ blocker, ...(blocker && STATES[blocker]) })
    .where(isShop);
  if (blocker === before.blocker) return;

  const data = { sellerId, at: deps.now().toISOString() };
  if (blocker) await publish(deps, tx, { type: 'seller.blocked', data: { ...data, blocker } });
  else if (before.blocker)
    await publish(deps, tx, {
      type: 'seller.unblocked',
      data: { ...data, blocker: before.blocker },
    });
}
