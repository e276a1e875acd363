import { eq, sql } from 'drizzle-orm';
import { isAnyOf } from '../../../infra/db/bulk';
import type { Transaction } from '../../../infra/db/database';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { products } from '../../catalogue';
import { sellers } from '../../people';
import { type ReviewRow, reviews } from './tables';

// To avoid deadlocks, every change to a rating locks the product before the shop.

export function noSuchReview(): AppError {
  return new AppError('not_found', say('reviews.notFound'));
}

/** Reads a review under its product's lock, so that its stars and visibility cannot change. */
export async function lockReview(tx: Transaction, reviewId: string): Promise<ReviewRow> {
  const read = async (): Promise<ReviewRow> => {
    const [review] = await tx.select().from(reviews).where(eq(reviews.id, reviewId));
    if (!review) throw noSuchReview();
    return review;
  };
  await lockRatings(tx, [(await read()).productId]);
  return read();
}

/** Updates the product's and shop's ratings for a changed review. Null means there is no review. */
export async function updateRatings(
  tx: Transaction,
  before: ReviewRow | null,
  after: ReviewRow | null,
): Promise<void> {
  const review = after ?? before;
  const [was, is] = [weightOf(before), weightOf(after)];
  const [count, sum] = [is.count - was.count, is.sum - was.sum];
  if (!review || sum === 0) return;

  const ratingCount = sql`rating_count + ${count}`;
  const ratingSum = sql`rating_sum + ${sum}`;
  await tx
    .update(products)
    .set({ ratingCount, ratingSum })
    .where(eq(products.id, review.productId));
  await tx.update(sellers).set({ ratingCount, ratingSum }).where(eq(sellers.id, review.sellerId));
}

function weightOf(review: ReviewRow | null): { count: number; sum: number } {
  return review && !review.hiddenAt ? { count: 1, sum: review.stars } : { count: 0, sum: 0 };
}

/**
 * Takes the same lock as a product edit, so that an edit cannot write back a stale rating. Stock is
 * not locked, so checkouts do not wait.
 */
export async function lockRatings(tx: Transaction, productIds: string[]): Promise<void> {
  await tx
    .select({ id: products.id })
    .from(products)
    .where(isAnyOf(products.id, productIds))
    .orderBy(products.id)
    .for('no key update');
}
