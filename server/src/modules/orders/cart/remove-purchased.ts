import { inArray } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import { detachFromCart } from '../orders/open-orders';
import { changeLines } from './store';
import { cartLines } from './tables';

/** Removes the quantities a payment covers from the cart, once. Anything added since stays. */
export async function removePurchasedFromCart(tx: Transaction, paymentId: string): Promise<void> {
  const bought = await detachFromCart(tx, paymentId);
  if (bought.size === 0) return;

  const carts = await tx
    .selectDistinct({ id: cartLines.cartId })
    .from(cartLines)
    .where(inArray(cartLines.id, [...bought.keys()]));
  for (const { id } of carts) {
    await changeLines(tx, id, (lines) =>
      lines
        .map((line) => {
          const quantity = bought.get(line.id);
          return quantity ? { ...line, quantity: line.quantity - quantity } : line;
        })
        .filter(({ quantity }) => quantity > 0),
    );
  }
}
