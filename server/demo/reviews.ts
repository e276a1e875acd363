import { isNotNull } from 'drizzle-orm';
import { sellerOrders } from '../src/modules/orders/orders/tables';
import { listPurchases } from '../src/modules/engagement/reviews/purchases';
import { setReply } from '../src/modules/engagement/reviews/reply';
import { writeReview } from '../src/modules/engagement/reviews/write-review';
import type { Deps } from '../src/infra/deps';
import { after, DAY } from '../src/infra/time';

const LABEL = '(Demo data: nobody really wrote this.)';
const REPLIES_BEHIND = 10 * DAY;

const OPINIONS: [stars: number, text: string, reply?: string][] = [
  [5, 'Even better than in the pictures. I would buy from this shop again.'],
  [
    4,
    'Made with care. It took a little longer than I had hoped.',
    'Thank you for waiting. We have changed our routine since.',
  ],
  [5, 'I bought it as a present, and then ordered another for myself.'],
  [5, 'Exactly as described, and the shop answered my question the same day.'],
  [
    3,
    'Good, though not quite what I expected for the price.',
    'Thank you for saying so. Write to us, and we will see what we can do.',
  ],
  [5, 'You can tell that a person made this. The whole house likes it.', 'That has made our week.'],
  [4, 'Very pleased. I only wish there were more to choose from.'],
];

/** Reviews two in three of the delivered orders. The newest reviews still wait for a reply. */
export async function makeReviews(deps: Deps): Promise<void> {
  const sellerOrderRows = await deps.db
    .select()
    .from(sellerOrders)
    .where(isNotNull(sellerOrders.deliveredAt))
    .orderBy(sellerOrders.deliveredAt, sellerOrders.id);

  for (const [index, { orderId, sellerId, deliveredAt }] of sellerOrderRows.entries()) {
    const opinion = OPINIONS[index % OPINIONS.length];
    if (!opinion || !deliveredAt || index % 3 === 2) continue;
    const purchases = await listPurchases(deps.db, { orderId });
    const purchase = purchases.find((one) => one.sellerId === sellerId);
    if (!purchase || purchase.review || purchase.obstacle) continue;

    const [stars, text, reply = 'Thank you for taking the time.'] = opinion;
    // Disable the mailer, so that backdated reviews do not fill the outbox.
    const then = { ...deps, mailer: null, now: () => deliveredAt };
    const key = { orderId, productId: purchase.product.id };
    const { review } = await writeReview(then, key, { stars, text: `${text} ${LABEL}` });
    if (review && after(deliveredAt, REPLIES_BEHIND) < deps.now())
      await setReply(then, { sellerId, reviewId: review.id }, `${reply} ${LABEL}`);
  }
}
