import { eq } from 'drizzle-orm';
import { onlyRow, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { lockReview, updateRatings } from './ratings';
import { type ReviewRow, reviews } from './tables';

// Both functions are idempotent. They lock the review's product and then its shop, so take any
// other locks after calling them.

/** Removes a review from public lists and from ratings. */
export function hideReview({ now }: Deps, tx: Transaction, reviewId: string): Promise<ReviewRow> {
  return setHiddenAt(tx, reviewId, now());
}

export function showReview(_deps: Deps, tx: Transaction, reviewId: string): Promise<ReviewRow> {
  return setHiddenAt(tx, reviewId, null);
}

async function setHiddenAt(
  tx: Transaction,
  reviewId: string,
  hiddenAt: Date | null,
): Promise<ReviewRow> {
  const before = await lockReview(tx, reviewId);
  if (Boolean(before.hiddenAt) === Boolean(hiddenAt)) return before;
  const after = onlyRow(
    await tx.update(reviews).set({ hiddenAt }).where(eq(reviews.id, reviewId)).returning(),
  );
  await updateRatings(tx, before, after);
  return after;
}
