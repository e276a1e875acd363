import { eq, inArray } from 'drizzle-orm';
import type { Transaction } from '../../infra/db/database';
import type { PersonalData } from '../../infra/feature';
import { listShopsOwnedAlone } from '../sellers/members';
import { couponRedemptions, shippingRates } from './tables';

export const personalData: PersonalData = {
  async erase(_deps, tx, user) {
    // A pickup place may be the owner's home.
    for (const { id } of await listShopsOwnedAlone(tx, user.id)) {
      await tx.delete(shippingRates).where(eq(shippingRates.sellerId, id));
    }
  },
};

/** The uses still count towards their coupons' limits. */
export async function forgetRedeemer(tx: Transaction, orderIds: string[]): Promise<void> {
  await tx
    .update(couponRedemptions)
    .set({ email: '' })
    .where(inArray(couponRedemptions.orderId, orderIds));
}
