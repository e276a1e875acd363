import type { Job } from '../../../infra/jobs/job';
import { say } from '../../../infra/words';
import { getReturn } from '../../after-sale';
import { type Email, readSettings } from '../../core';
import { summariseSellerOrder } from '../../orders';
import { notifyBuyer } from './notify-buyer';
import { notifyOwners } from './notify-owners';
import { notifyShop } from './notify-shop';
import { deadlineText, itemName, quoted } from './order-blocks';

/** Tells the buyer and the shop of each step that they did not take themselves. */
export const returnJob: Job<{ returnId: string; step: number }> = {
  name: 'notifications.return',
  title: 'notification',
  on: ['return.updated'],
  async run(deps, { returnId, step }) {
    const found = await getReturn(deps, 'owner', returnId);
    const event = found.history[step];
    // A refund has its own emails.
    if (!event || event.status === 'refunded') return;
    const { status, by, message, isAutomatic } = event;
    const summary = await summariseSellerOrder(deps, found.sellerOrderId);
    const { timeZone } = await readSettings(deps.db);
    const deadline = status === found.status ? found.deadline : null;

    const write = (url: string): Email => {
      const values = { number: summary.number, shop: found.shop.name };
      const text = isAutomatic ? (status === 'closed' ? 'lapsed' : 'unresolved') : status;
      const date = deadline && deadlineText(new Date(deadline), timeZone);
      const next = status === 'declined' ? 'closes' : 'escalates';
      return {
        subject: say(`returns.email.subject.${status}`, values),
        blocks: [
          { text: say(`returns.email.text.${text}`, values) },
          { text: found.items.map(itemName).join('\n') },
          ...quoted(message),
          ...(date ? [{ text: say(`returns.email.${next}`, { date }) }] : []),
          { button: say('returns.email.see'), url },
        ],
      };
    };

    const key = `return:${returnId}:${step}`;
    const path = `/returns/${returnId}`;
    // A withdrawal can release funds, and may have come from a shop that has the order's token.
    if (by !== 'buyer' || status === 'withdrawn') await notifyBuyer(deps, summary, key, write);
    if (by !== 'seller')
      await notifyShop(deps, { sellerId: found.shop.id, minRole: 'manager', key, path, write });
    if (status === 'escalated') await notifyOwners(deps, { key: `${key}:owner`, path, write });
  },
};
