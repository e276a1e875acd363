import { eq, sql } from 'drizzle-orm';
import { isAnyOf } from '../../../infra/db/bulk';
import type { Transaction } from '../../../infra/db/database';
import type { RatingShift } from '../../people';
import { products } from './tables';

/**
 * Takes the lock under which a product is read and saved again, so that no save writes back an
 * older rating. It leaves the stock alone, so checkouts do not wait.
 */
export async function lockRatings(tx: Transaction, productIds: string[]): Promise<void> {
  await tx
    .select({ id: products.id })
    .from(products)
    .where(isAnyOf(products.id, productIds))
    .orderBy(products.id)
    .for('no key update');
}

export async function shiftProductRating(
  tx: Transaction,
  productId: string,
  { count, sum }: RatingShift,
): Promise<void> {
  await tx
    .update(products)
    .set({
      ratingCount: sql`${products.ratingCount} + ${count}`,
      ratingSum: sql`${products.ratingSum} + ${sum}`,
    })
    .where(eq(products.id, productId));
}
