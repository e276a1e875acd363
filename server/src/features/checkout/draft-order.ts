import { MAX_QUANTITY, type NewCheckout, type WantedItem } from '@markethall/shared';
import { chargeProblem, formatMoney, sum } from '@markethall/shared/money';
import { groupBy } from '../../infra/collections';
import { onlyRow } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { AppError, invalidField } from '../../infra/errors';
import type { User } from '../../infra/http/handler';
import { findOffers, nameOf, type Offer } from '../catalogue/offers';
import { readSettings } from '../marketplace/queries';
import { priceOrder, type Line, type PricedPart } from '../pricing/price-order';
import { listShopsOf } from '../sellers/queries';
import { findSubscriberTerms, type SubscriberTerms } from '../subscriptions/subscriber-terms';

export type DraftLine = Line & { offer: Offer };

/** An order that has passed every check but that of its stock, with its prices. */
export interface Draft {
  part: PricedPart<DraftLine>;
  commissionPercent: number;
  /** Null for a one-time purchase. */
  subscription: SubscriberTerms | null;
}

export async function draftOrder(
  deps: Deps,
  user: User | null,
  { items }: NewCheckout,
): Promise<Draft> {
  const { db, currency } = deps;
  const wanted = await findWanted(deps, user, items);
  if (new Set(wanted.map(({ offer }) => offer.seller.id)).size > 1) {
    throw invalidField('items', 'These come from different shops. Buy from one shop at a time.');
  }

  const subscription = await findSubscription(
    deps,
    user,
    wanted.map(({ offer }) => offer),
  );
  const { commissionPercent } = await readSettings(db);
  const lines = wanted.map(({ offer, quantity }) => ({
    offer,
    quantity,
    sellerId: offer.seller.id,
    unitPrice: offer.variant.price,
    isTrial: Boolean(subscription?.trialDays),
  }));
  const part = onlyRow(priceOrder(lines, { currency, commissionPercent }));

  // After a trial the full price is charged, so that has to be within the limits too.
  const toCharge = subscription ? part.subtotal : part.total;
  const problem = toCharge > 0 && chargeProblem(toCharge, currency);
  if (problem) {
    throw new AppError(
      'amount_out_of_range',
      `This order comes to ${formatMoney(toCharge, currency)}. ${problem}`,
    );
  }
  return { part, commissionPercent, subscription };
}

async function findWanted(
  { db }: Deps,
  user: User | null,
  items: WantedItem[],
): Promise<{ offer: Offer; quantity: number }[]> {
  const byVariant = groupBy(items, ({ variantId }) => variantId);
  const offers = await findOffers(db, [...byVariant.keys()]);
  const ownShops = user ? await listShopsOf(db, user.id) : [];

  return [...byVariant].map(([variantId, repeats]) => {
    const offer = offers.get(variantId);
    if (offer && ownShops.some(({ id }) => id === offer.seller.id)) {
      throw new AppError(
        'own_product',
        `${nameOf(offer)} is from your own shop, so you cannot buy it.`,
      );
    }
    if (!offer?.isOnSale) {
      throw new AppError(
        'product_unavailable',
        'Something in this order is not on sale. Choose again.',
      );
    }
    const quantity = sum(repeats.map((item) => item.quantity));
    if (quantity > MAX_QUANTITY)
      throw invalidField('items', `Buy at most ${MAX_QUANTITY} of one thing.`);
    return { offer, quantity };
  });
}

async function findSubscription(
  { db }: Deps,
  user: User | null,
  offers: Offer[],
): Promise<SubscriberTerms | null> {
  const recurring = offers.find(({ variant }) => variant.interval);
  if (!recurring) return null;
  if (offers.length > 1)
    throw invalidField('items', `${nameOf(recurring)} is a subscription, which is bought alone.`);
  if (!user)
    throw new AppError('not_signed_in', 'Sign in to subscribe, so that you can cancel later.');
  return findSubscriberTerms(db, user.id, recurring);
}
