import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { lockRatings, shiftProductRating } from '../../catalogue';
import { type RatingShift, shiftShopRating } from '../../people';
import { type ReviewRow, reviews } from './tables';

// Whatever moves a rating locks the product first, and the shop last.

export function noSuchReview(): AppError {
  return new AppError('not_found', say('reviews.notFound'));
}

/** Reads a review under its product's lock, which keeps its stars and its visibility as read. */
export async function lockReview(tx: Transaction, reviewId: string): Promise<ReviewRow> {
  const read = async (): Promise<ReviewRow> => {
    const [review] = await tx.select().from(reviews).where(eq(reviews.id, reviewId));
    if (!review) throw noSuchReview();
    return review;
  };
  await lockRatings(tx, [(await read()).productId]);
  return read();
}

/** Moves the product's and the shop's rating by what a review has become. Null is no review. */
export async function recount(
  tx: Transaction,
  before: ReviewRow | null,
  after: ReviewRow | null,
): Promise<void> {
  const review = after ?? before;
  const [was, is] = [weightOf(before), weightOf(after)];
  const shift = { count: is.count - was.count, sum: is.sum - was.sum };
  if (!review || shift.sum === 0) return;
  await shiftProductRating(tx, review.productId, shift);
  await shiftShopRating(tx, review.sellerId, shift);
}

function weightOf(review: ReviewRow | null): RatingShift {
  return review && !review.hiddenAt ? { count: 1, sum: review.stars } : { count: 0, sum: 0 };
}
