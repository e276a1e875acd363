import { and, eq, isNull } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { noSuchReview } from './ratings';
import { reviews, type ReviewRow } from './tables';

/** Pass null to remove the reply. */
export async function setReply(
  { db, now }: Deps,
  { sellerId, reviewId }: { sellerId: string; reviewId: string },
  reply: string | null,
): Promise<ReviewRow> {
  const [review] = await db
    .update(reviews)
    .set({ reply, repliedAt: reply === null ? null : now() })
    .where(and(eq(reviews.id, reviewId), eq(reviews.sellerId, sellerId), isNull(reviews.hiddenAt)))
    .returning();
  if (!review) throw noSuchReview();
  return review;
}
