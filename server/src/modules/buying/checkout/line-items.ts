import type { Interval } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { say } from '../../../infra/words';
import { nameOf, toPriceTerms, toProductData } from '../../catalogue';
import type { DraftSellerOrder } from './plan-payments';

type LineItem = NonNullable<Stripe.Checkout.SessionCreateParams['line_items']>[number];

const STRIPE_MAX_LINES = 100;

/**
 * The line items for Stripe Checkout. Discounts and tax are already included, so they add up to our
 * total exactly. `inline` sends price data instead of the seller's stored Prices.
 */
export function toLineItems(
  deps: Deps,
  sellerOrders: DraftSellerOrder[],
  inline: boolean,
): LineItem[] {
  const itemised = sellerOrders.flatMap((sellerOrder) => [
    ...sellerOrder.lines.map((line) => toProductLine(deps, line, inline)),
    ...toExtraLines(deps, sellerOrder, sellerOrders.length > 1),
  ]);
  const buyerFee = sum(sellerOrders.map(({ amounts }) => amounts.buyerFee));
  if (buyerFee > 0) itemised.push(toPlainLine(deps, say('checkout.lines.buyerFee'), buyerFee));
  if (itemised.length <= STRIPE_MAX_LINES) return itemised;
  return sellerOrders.map(({ basket, amounts }) =>
    toPlainLine(
      deps,
      say('checkout.lines.wholeOrder', { shop: basket.seller.name }),
      amounts.total,
    ),
  );
}

function toProductLine(
  { currency, publicUrl }: Deps,
  { offer, quantity, unitPrice, discount }: DraftSellerOrder['lines'][number],
  inline: boolean,
): LineItem {
  const { variant, product } = offer;
  const cover = product.pictures.slice(0, 1);
  if (discount > 0) {
    // Sent as one unit, because the discount may not divide evenly by the quantity.
    const name = say('checkout.lines.withCoupon', { quantity, name: nameOf(offer) });
    const terms = toPriceTerms(
      { price: unitPrice * quantity - discount, interval: null },
      currency,
    );
    return {
      price_data: { ...terms, product_data: toProductData(name, cover, publicUrl) },
      quantity: 1,
    };
  }

  // A stored Price shows only the product's name, which would hide the size or colour chosen.
  const needsOwnName = variant.title && !variant.interval;
  if (variant.stripePriceId && !inline && !needsOwnName)
    return { price: variant.stripePriceId, quantity };
  return {
    price_data: {
      ...toPriceTerms(variant, currency),
      product_data: toProductData(nameOf(offer), cover, publicUrl),
    },
    quantity,
  };
}

/** Shipping and exclusive tax. For a subscription these recur too. */
function toExtraLines(
  deps: Deps,
  { basket, lines, amounts }: DraftSellerOrder,
  namesShop: boolean,
): LineItem[] {
  const extras: [name: string | undefined, amount: number][] = [
    [basket.delivery?.name, amounts.shipping],
    [basket.taxRate?.name, amounts.tax - amounts.taxIncluded],
  ];
  const suffix = namesShop ? ` (${basket.seller.name})` : '';
  return extras
    .filter(([, amount]) => amount > 0)
    .map(([name, amount]) =>
      toPlainLine(deps, `${name}${suffix}`, amount, lines[0]?.offer.variant.interval),
    );
}

function toPlainLine(
  { currency }: Deps,
  name: string,
  price: number,
  interval: Interval | null = null,
): LineItem {
  return {
    price_data: { ...toPriceTerms({ price, interval }, currency), product_data: { name } },
    quantity: 1,
  };
}
