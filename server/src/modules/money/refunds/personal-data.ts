import { eq, inArray } from 'drizzle-orm';
import type { PersonalData } from '../../../infra/feature';
import { dropUnsentMail } from '../../core';
import { orders, sellerOrdersBoughtBy, sellerOrders } from '../../orders';
import { refunds } from './tables';

export const personalData: PersonalData = {
  async export({ db }, user) {
    const { amount, status, reason, createdAt } = refunds;
    return {
      refunds: await db
        .select({ orderNumber: orders.number, amount, status, reason, createdAt })
        .from(refunds)
        .innerJoin(sellerOrders, eq(sellerOrders.id, refunds.sellerOrderId))
        .innerJoin(orders, eq(orders.id, sellerOrders.orderId))
        .where(eq(orders.buyerId, user.id))
        .orderBy(refunds.id),
    };
  },

  async erase(_deps, tx, user) {
    // The seller's note may name the buyer.
    const rows = await tx
      .update(refunds)
      .set({ note: '' })
      .where(inArray(refunds.sellerOrderId, sellerOrdersBoughtBy(user.id)))
      .returning({ id: refunds.id });
    await dropUnsentMail(
      tx,
      rows.map(({ id }) => id),
    );
  },
};
