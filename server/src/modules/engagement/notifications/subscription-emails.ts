import { dayIn } from '@markethall/shared/calendar';
import { eq } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Job } from '../../../infra/jobs/job';
import { readerFormat, say } from '../../../infra/words';
import { subscriptions } from '../../buying';
import { readSettings } from '../../core';
import { summariseSellerOrder } from '../../orders';
import { notifyBuyer } from './notify-buyer';

export const renewalsToggledJob: Job<{
  subscriptionId: string;
  isPaused: boolean;
  sequence: number;
}> = {
  name: 'notifications.renewals-toggled',
  title: 'notification',
  on: ['subscription.renewals_toggled'],
  async run(deps, { subscriptionId: id, isPaused, sequence }) {
    const { sellerOrderId, amount, currentPeriodEnd, cancelAt, pausedAt, skippedRenewalAt } =
      onlyRow(await deps.db.select().from(subscriptions).where(eq(subscriptions.id, id)));
    // It will not renew either way.
    if (cancelAt && cancelAt <= currentPeriodEnd) return;
    const summary = await summariseSellerOrder(deps, sellerOrderId);
    const [{ shop, items }] = summary.sellerOrders;
    const day = dayIn((await readSettings(deps.db)).timeZone, currentPeriodEnd);
    const resumed = (pausedAt ?? skippedRenewalAt) ? 'stillPaused' : 'resumed';
    const step = isPaused ? 'paused' : resumed;

    await notifyBuyer(deps, summary, `renewals-toggled:${id}:${sequence}`, () => {
      const format = readerFormat();
      const values = {
        shop: shop.name,
        product: onlyRow(items).title,
        amount: format.money(amount, deps.currency),
        date: format.day(day, { dateStyle: 'long' }),
      };
      return {
        subject: say(`subscriptions.mail.${step}.subject`, values),
        blocks: [
          { text: say(`subscriptions.mail.${step}.text`, values) },
          {
            button: say('subscriptions.mail.manage'),
            url: `${deps.publicUrl}/account/subscriptions`,
          },
        ],
      };
    });
  },
};
