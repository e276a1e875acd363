import { eq } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Job } from '../../../infra/jobs/job';
import { type MessageValues, readerFormat, say } from '../../../infra/words';
import { refunds } from '../../money';
import { readSaleOfPart, tellBuyer } from './sale';
import { tellShop } from './tell-shop';

export const refundJob: Job<{ refundId: string }> = {
  name: 'notifications.refund',
  title: 'notification',
  on: ['refund.pending', 'refund.succeeded', 'refund.failed'],
  async run(deps, { refundId }) {
    const refund = onlyRow(await deps.db.select().from(refunds).where(eq(refunds.id, refundId)));
    if (refund.amount === 0) return;
    const sale = await readSaleOfPart(deps, refund.sellerOrderId);
    const [{ id, sellerId, shop, payment }] = sale.parts;
    const values = (): MessageValues => ({
      number: sale.number,
      shop: shop.name,
      amount: readerFormat().money(refund.amount, deps.currency),
    });

    const hasFailed = refund.status === 'failed';
    const news = hasFailed ? 'failed' : payment.method === 'stripe' ? 'made' : 'direct';
    // One that Stripe refused outright was never announced to the buyer.
    if (!hasFailed || refund.stripeRefundId) {
      await tellBuyer(deps, sale, `refund:${refundId}:${news}`, (url) => ({
        subject: say(`notifications.refund.${news}.subject`, values()),
        blocks: [
          { text: say(`notifications.refund.${news}.text`, values()) },
          { button: say('notifications.seeOrder'), url },
        ],
      }));
    }

    if (!hasFailed && refund.madeBy === 'seller') return;
    const shopNews = hasFailed ? 'failedForShop' : 'madeForShop';
    await tellShop(deps, {
      sellerId,
      least: 'manager',
      key: `refund:${refundId}:${shopNews}`,
      path: `/orders/${id}`,
      write: (url) => ({
        subject: say(`notifications.refund.${shopNews}.subject`, values()),
        blocks: [
          { text: say(`notifications.refund.${shopNews}.text`, values()) },
          { button: say('notifications.seeOrder'), url },
        ],
      }),
    });
  },
};
