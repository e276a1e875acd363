import { eq } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Job } from '../../../infra/jobs/job';
import { type MessageValues, readerFormat, say } from '../../../infra/words';
import { findHold } from '../../after-sale';
import { refunds } from '../../money';
import { summariseSellerOrder } from '../../orders';
import { notifyBuyer } from './notify-buyer';
import { notifyOwners } from './notify-owners';
import { notifyShop } from './notify-shop';

export const refundJob: Job<{ refundId: string }> = {
  name: 'notifications.refund',
  title: 'notification',
  on: ['refund.pending', 'refund.succeeded', 'refund.failed'],
  async run(deps, { refundId }) {
    const refund = onlyRow(await deps.db.select().from(refunds).where(eq(refunds.id, refundId)));
    if (refund.amount === 0) return;
    const summary = await summariseSellerOrder(deps, refund.sellerOrderId);
    const [{ id, sellerId, shop, payment }] = summary.sellerOrders;
    const values = (): MessageValues => ({
      number: summary.number,
      shop: shop.name,
      amount: readerFormat().money(refund.amount, deps.currency),
    });

    const hasFailed = refund.status === 'failed';
    const isUnfulfilled = refund.madeBy === 'automatic' && refund.reason === 'cancelled';
    const made = isUnfulfilled ? 'unfulfilled' : 'made';
    const outcome = hasFailed ? 'failed' : payment.flow !== 'offline' ? made : 'direct';
    // If Stripe rejected the refund outright, the buyer was never told about it.
    if (!hasFailed || refund.stripeRefundId) {
      await notifyBuyer(deps, summary, `refund:${refundId}:${outcome}`, (url) => ({
        subject: say(`notifications.refund.${outcome}.subject`, values()),
        blocks: [
          { text: say(`notifications.refund.${outcome}.text`, values()) },
          { button: say('notifications.seeOrder'), url },
        ],
      }));
    }

    if (hasFailed && (await findHold(deps, id))?.status === 'held') {
      await notifyOwners(deps, {
        key: `refund:${refundId}:owner`,
        path: `/orders/${id}`,
        write: (url) => ({
          subject: say('protection.refundFailed.subject', values()),
          blocks: [
            { text: say('protection.refundFailed.text', values()) },
            { button: say('notifications.seeOrder'), url },
          ],
        }),
      });
    }

    if (!hasFailed && refund.madeBy === 'seller') return;
    const shopOutcome = hasFailed ? 'failedForShop' : (`${made}ForShop` as const);
    await notifyShop(deps, {
      sellerId,
      // Whoever packs orders must know not to ship it.
      minRole: shopOutcome === 'unfulfilledForShop' ? 'fulfilment' : 'manager',
      key: `refund:${refundId}:${shopOutcome}`,
      path: `/orders/${id}`,
      write: (url) => ({
        subject: say(`notifications.refund.${shopOutcome}.subject`, values()),
        blocks: [
          { text: say(`notifications.refund.${shopOutcome}.text`, values()) },
          { button: say('notifications.seeOrder'), url },
        ],
      }),
    });
  },
};
