import { eq, inArray, sql } from 'drizzle-orm';
import { lockName, type Queryable, type Transaction } from '../../infra/db/database';
import { cartLines, type CartLine } from './tables';

export function findLines(db: Queryable, cartId: string): Promise<CartLine[]> {
  const { id, variantId, quantity, seenPrice, isSavedForLater } = cartLines;
  return db
    .select({ id, variantId, quantity, seenPrice, isSavedForLater })
    .from(cartLines)
    .where(eq(cartLines.cartId, cartId))
    .orderBy(id);
}

/**
 * Replaces a cart's lines by what `change` makes of them. Changes to one cart take turns, so that
 * none is lost between two tabs. A line that is returned as it came is not written.
 */
export async function changeLines(
  tx: Transaction,
  cartId: string,
  change: (lines: CartLine[]) => CartLine[] | Promise<CartLine[]>,
): Promise<CartLine[]> {
  await lockName(tx, `cart:${cartId}`);
  const before = await findLines(tx, cartId);
  const after = await change(before);

  const dropped = before.filter((line) => !after.includes(line)).map(({ id }) => id);
  const written = after.filter((line) => !before.includes(line));
  if (dropped.length > 0) await tx.delete(cartLines).where(inArray(cartLines.id, dropped));
  if (written.length > 0) {
    await tx
      .insert(cartLines)
      .values(written.map((line) => ({ ...line, cartId, changedAt: sql`now()` })));
  }
  return before;
}
