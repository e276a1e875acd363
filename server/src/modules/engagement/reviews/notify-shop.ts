import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { say } from '../../../infra/words';
import { type Email, queueMail } from '../../core';
import { getSeller, listStaff, dashboardUrl } from '../../people';
import type { ReviewRow } from './tables';

/** Emails the team members who can reply to reviews. */
export async function notifyShopOfReview(
  deps: Deps,
  tx: Transaction,
  review: ReviewRow,
  title: string,
): Promise<void> {
  const { orderId, productId, sellerId, stars, text } = review;
  const { name: shop } = await getSeller(tx, sellerId);
  const write = (): Email => {
    const author = review.authorName ?? say('reviews.mail.nameless');
    return {
      subject: say('reviews.mail.subject', { stars, title }),
      blocks: [
        { text: say('reviews.mail.text', { author, stars, title, shop }) },
        ...(text ? [{ quote: text }] : []),
        { button: say('reviews.mail.reply'), url: dashboardUrl(deps, sellerId, '/reviews') },
      ],
    };
  };
  for (const to of await listStaff(tx, sellerId, 'manager')) {
    // Keyed by purchase, so that deleting and rewriting a review sends no second email.
    await queueMail(deps, tx, { key: `review:${orderId}:${productId}:${to.id}`, to, write });
  }
}
