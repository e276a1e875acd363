import { eq } from 'drizzle-orm';
import type { PersonalData } from '../../../infra/feature';
import { products } from '../../catalogue';
import { isWrittenBy } from './purchases';
import { toReview } from './queries';
import { lockRatings, updateRatings } from './ratings';
import { reviews } from './tables';

export const personalData: PersonalData = {
  async export({ db }, user) {
    const rows = await db
      .select({ review: reviews, product: products.title })
      .from(reviews)
      .innerJoin(products, eq(products.id, reviews.productId))
      .where(isWrittenBy(db, user.id))
      .orderBy(reviews.id);
    return {
      reviews: rows.map(({ review, product }) => ({
        product,
        ...toReview(review),
        isHidden: review.hiddenAt !== null,
      })),
    };
  },

  async erase(_deps, tx, user) {
    const isTheirs = isWrittenBy(tx, user.id);
    const written = await tx.select({ productId: reviews.productId }).from(reviews).where(isTheirs);
    await lockRatings(
      tx,
      written.map(({ productId }) => productId),
    );
    const removed = await tx.delete(reviews).where(isTheirs).returning();
    // Lock shops in id order, to avoid deadlocks.
    removed.sort((a, b) => (a.sellerId < b.sellerId ? -1 : 1));
    for (const review of removed) await updateRatings(tx, review, null);
  },
};
