import { eq, sql } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import { sellers } from './tables';

/** What a review adds to a rating, or takes from it. */
export interface RatingShift {
  count: number;
  sum: number;
}

export async function shiftShopRating(
  tx: Transaction,
  sellerId: string,
  { count, sum }: RatingShift,
): Promise<void> {
  await tx
    .update(sellers)
    .set({
      ratingCount: sql`${sellers.ratingCount} + ${count}`,
      ratingSum: sql`${sellers.ratingSum} + ${sum}`,
    })
    .where(eq(sellers.id, sellerId));
}
