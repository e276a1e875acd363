import { MAX_LINES } from '@markethall/shared';
import type { Transaction } from '../../../infra/db/database';
import { newId } from '../../../infra/ids';
import { canBeSold, findOffersFor } from '../../catalogue';
import { changeLines } from './store';
import type { CartLine } from './tables';

const COPY = 'linecopy';

type SourceLine = Pick<CartLine, 'variantId' | 'quantity' | 'seenPrice'>;

/** Adds the lines that the cart does not have yet. Returns how many are no longer on sale. */
export async function copyLines(
  tx: Transaction,
  cartId: string,
  source: SourceLine[],
): Promise<number> {
  const offers = await findOffersFor(tx, source);
  const onSale = source.filter(({ variantId }) => {
    const offer = offers.get(variantId);
    return offer && canBeSold(offer);
  });
  await changeLines(tx, cartId, (lines) => {
    const present = new Set(lines.map(({ variantId }) => variantId));
    const copies = onSale
      .filter(({ variantId }) => !present.has(variantId))
      .slice(0, Math.max(MAX_LINES - lines.length, 0))
      .map((line) => ({ ...line, id: newId(COPY), isSavedForLater: false }));
    return [...lines, ...copies];
  });
  return source.length - onSale.length;
}

/**
 * When carts are merged at sign-in, a copied line replaces its original instead of adding to it.
 */
export function isCopy({ id }: CartLine): boolean {
  return id.startsWith(`${COPY}_`);
}
