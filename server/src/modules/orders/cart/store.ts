import { eq, inArray, sql } from 'drizzle-orm';
import { lockName, type Queryable, type Transaction } from '../../../infra/db/database';
import { executePrepared, prepared, type Slots } from '../../../infra/db/prepared';
import { cartLines, type CartLine } from './tables';

const selectLines = prepared((db, { cartId }: Slots<{ cartId: string }>) => {
  const { id, variantId, quantity, seenPrice, isSavedForLater } = cartLines;
  return db
    .select({ id, variantId, quantity, seenPrice, isSavedForLater })
    .from(cartLines)
    .where(eq(cartLines.cartId, cartId))
    .orderBy(id);
});

export function findLines(db: Queryable, cartId: string): Promise<CartLine[]> {
  return selectLines(db, { cartId });
}

/**
 * Replaces a cart's lines with the result of `change`, and returns the previous lines. The cart is
 * locked so that two tabs cannot overwrite each other. Unchanged lines are not rewritten.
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
  if (dropped.length > 0) await tx.delete(cartLines).where(inArray(cartLines.id, dropped));
  await insertLines(
    tx,
    cartId,
    after.filter((line) => !before.includes(line)),
  );
  return before;
}

export async function insertLines(db: Queryable, cartId: string, lines: CartLine[]): Promise<void> {
  if (lines.length === 0) return;
  await executePrepared(
    db,
    sql`insert into cart_lines (cart_id, changed_at, id, variant_id, quantity, seen_price, is_saved_for_later)
    select ${cartId}, now(), * from json_to_recordset(${JSON.stringify(lines)})
      as line (id text, "variantId" text, quantity int, "seenPrice" bigint, "isSavedForLater" bool)`,
  );
}
