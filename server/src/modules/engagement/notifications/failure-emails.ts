import { sum } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Job } from '../../../infra/jobs/job';
import { readerFormat, say } from '../../../infra/words';
import { subscriptions } from '../../buying';
import { payouts } from '../../money';
import { summarisePayment, summariseSellerOrder } from '../../orders';
import { getSeller } from '../../people';
import { notifyBuyer } from './notify-buyer';
import { notifyShop } from './notify-shop';

export const paymentFailedJob: Job<{ paymentId: string }> = {
  name: 'notifications.payment-failed',
  title: 'notification',
  on: ['payment.failed'],
  async run(deps, { paymentId }) {
    const summary = await summarisePayment(deps, paymentId);
    const total = sum(summary.sellerOrders.map((sellerOrder) => sellerOrder.total));
    await notifyBuyer(deps, summary, `payment-failed:${paymentId}`, (url) => {
      const values = { number: summary.number, amount: readerFormat().money(total, deps.currency) };
      return {
        subject: say('notifications.paymentFailed.subject', values),
        blocks: [
          { text: say('notifications.paymentFailed.text', values) },
          { button: say('notifications.seeOrder'), url },
        ],
      };
    });
  },
};

export const renewalFailedJob: Job<{ subscriptionId: string }> = {
  name: 'notifications.renewal-failed',
  title: 'notification',
  on: ['subscription.payment_failed'],
  async run(deps, { subscriptionId: id }) {
    const { unpaidSince, sellerOrderId } = onlyRow(
      await deps.db.select().from(subscriptions).where(eq(subscriptions.id, id)),
    );
    if (!unpaidSince) return;
    const summary = await summariseSellerOrder(deps, sellerOrderId);
    const [{ shop, items }] = summary.sellerOrders;
    const values = { shop: shop.name, product: onlyRow(items).title };
    const url = `${deps.publicUrl}/account/subscriptions`;

    await notifyBuyer(deps, summary, `renewal-failed:${id}:${unpaidSince.getTime()}`, () => ({
      subject: say('notifications.renewalFailed.subject', values),
      blocks: [
        { text: say('notifications.renewalFailed.text', values) },
        { button: say('notifications.renewalFailed.pay'), url },
      ],
    }));
  },
};

export const payoutFailedJob: Job<{ payoutId: string }> = {
  name: 'notifications.payout-failed',
  title: 'notification',
  on: ['payout.failed'],
  async run(deps, { payoutId }) {
    const { sellerId, amount, currency, failure } = onlyRow(
      await deps.db.select().from(payouts).where(eq(payouts.id, payoutId)),
    );
    const { name: shop } = await getSeller(deps.db, sellerId);
    await notifyShop(deps, {
      sellerId,
      minRole: 'owner',
      key: `payout-failed:${payoutId}`,
      path: '/payouts',
      write(url) {
        const values = { shop, amount: readerFormat().money(amount, currency) };
        return {
          subject: say('notifications.payoutFailed.subject', values),
          blocks: [
            { text: say('notifications.payoutFailed.text', values) },
            ...(failure ? [{ quote: failure }] : []),
            { button: say('notifications.payoutFailed.see'), url },
          ],
        };
      },
    });
  },
};
