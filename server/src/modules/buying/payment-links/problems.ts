import type { PaymentLink } from '@markethall/shared';
import { isAnyOf } from '../../../infra/db/bulk';
import { and, not } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { canBeSold, findOffersFor, type Offer, variants } from '../../catalogue';
import type { LinkRow } from './tables';

type Problem = PaymentLink['goodsProblem'];

/** Returns a function that says why one of these links has nothing to sell at the moment. */
export async function checkGoods(
  db: Queryable,
  links: LinkRow[],
): Promise<(link: LinkRow) => Problem> {
  const productIds = links.flatMap(({ productId }) => productId ?? []);
  const choices = await db
    .select({ variantId: variants.id })
    .from(variants)
    .where(and(isAnyOf(variants.productId, productIds), not(variants.isRemoved)));
  const offers = await findOffersFor(db, [
    ...choices,
    ...links.flatMap(({ items }) => items ?? []),
  ]);

  return ({ productId, items }) => {
    if (items) {
      const problems = items.map(({ variantId, quantity }) =>
        problemOf(offers.get(variantId), quantity),
      );
      return problems.find(Boolean) ?? null;
    }
    // The buyer chooses the variant, so one that can be bought is enough.
    const problems = [...offers.values()]
      .filter(({ product, variant }) => product.id === productId && !variant.isRemoved)
      .map((offer) => problemOf(offer, 1));
    return problems.includes(null) ? null : (problems[0] ?? 'off_sale');
  };
}

function problemOf(offer: Offer | undefined, quantity: number): Problem {
  if (!offer || !canBeSold(offer)) return 'off_sale';
  if (offer.seller.isOnHoliday) return 'on_holiday';
  return (offer.variant.stock ?? Infinity) < quantity ? 'sold_out' : null;
}
