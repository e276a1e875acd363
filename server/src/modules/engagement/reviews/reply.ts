import type { PreviousValues } from '@markethall/shared';
import { and, eq, isNull } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { mergeEdit } from '../../../infra/edits/merge-edit';
import { noSuchReview } from './ratings';
import { reviews, type ReviewRow } from './tables';

/** Pass null to remove the reply. */
export function setReply(
  { db, now }: Deps,
  { sellerId, reviewId }: { sellerId: string; reviewId: string },
  text: string | null,
  previous?: PreviousValues,
): Promise<ReviewRow> {
  const isThisOne = and(
    eq(reviews.id, reviewId),
    eq(reviews.sellerId, sellerId),
    isNull(reviews.hiddenAt),
  );
  return db.transaction(async (tx) => {
    const [review] = await tx.select().from(reviews).where(isThisOne).for('no key update');
    if (!review) throw noSuchReview();
    const reply = mergeEdit({ text, previous }, { text: review.reply }).text;
    const repliedAt = reply === null ? null : now();
    return onlyRow(await tx.update(reviews).set({ reply, repliedAt }).where(isThisOne).returning());
  });
}
