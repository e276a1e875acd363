// What an order costs, and what a refund returns, by the rules of docs/owners/pricing.md.
import { halfUp, percentOf, perMillion, split, sum } from './arithmetic';

const listPrice = ({ price, quantity }) => price * quantity;

/** A basket is `{ shop, items }`. Returns a seller order for each. */
export function priceOrder(baskets, coupon) {
  const discounts = splitCoupon(baskets, coupon);
  return baskets.map((basket) => {
    const paid = priceBasket(basket, discounts);
    const earned = coupon?.fundedBy === 'platform' ? priceBasket(basket, new Map()) : paid;
    const commissions = commissionsOn(earned.items);
    return {
      ...paid,
      shopId: basket.shop.id,
      items: paid.items.map((item, index) => ({ ...item, commission: commissions[index] })),
      commission: sum(commissions),
      platformFunded: earned.total - paid.total,
    };
  });
}

function splitCoupon(baskets, coupon) {
  if (!coupon) return new Map();
  const items = baskets
    .filter(({ shop }) => !coupon.shopId || coupon.shopId === shop.id)
    .flatMap((basket) => basket.items);
  const eligible = sum(items, listPrice);
  const discount = Math.min(eligible, coupon.amountOff ?? percentOf(eligible, coupon.percentOff));
  const shares = split(discount, items.map(listPrice));
  return new Map(items.map((item, index) => [item, shares[index]]));
}

function priceBasket({ shop, items }, discounts) {
  const { percent = 0, inclusive, onShipping } = shop.tax ?? {};
  const { amount = 0, freeAbove = Infinity } = shop.shipping ?? {};
  const shipping = sum(items, listPrice) >= freeAbove ? 0 : amount;
  const discounted = items.map((item) => listPrice(item) - (discounts.get(item) ?? 0));

  const taxed = [...discounted, onShipping ? shipping : 0];
  const rate = perMillion(percent);
  const tax = halfUp(sum(taxed) * rate, 1_000_000 + (inclusive ? rate : 0));
  const taxes = split(tax, taxed);
  const withTax = (cents, itsTax) => (inclusive ? cents : cents + itsTax);

  return {
    items: items.map((item, index) => {
      const cost = withTax(discounted[index], taxes[index]);
      return { ...item, discount: discounts.get(item) ?? 0, cost, net: cost - taxes[index] };
    }),
    discount: sum(items, listPrice) - sum(discounted),
    shipping,
    shippingCost: withTax(shipping, taxes.at(-1)),
    tax,
    total: withTax(sum(discounted) + shipping, tax),
  };
}

/** Each item has its own rate, but the commission is rounded once. */
function commissionsOn(items) {
  const exact = items.map(({ net, percent }) => net * perMillion(percent));
  return split(halfUp(sum(exact), 1_000_000), exact);
}

/** A refund of an amount, or a chargeback, takes the same share of everything that is left. */
export function priceAmount({ left }, amount) {
  const shareOf = (figure) => halfUp(figure * amount, left.amount);
  return within(left, {
    amount,
    commission: shareOf(left.commission),
    platformFunded: shareOf(left.platformFunded),
  });
}

/** `units` says how many of each item go back. Shipping returns no commission. */
export function priceItems(sellerOrder, units, withShipping) {
  const { items, left, discount, platformFunded, shippingCost } = sellerOrder;
  // Rounded over all the units refunded so far, so that the last one leaves nothing behind.
  const shareOf = (figure) =>
    sum(
      items.map((item, index) => {
        const upTo = (count) => halfUp(item[figure] * count, item.quantity);
        return upTo(item.refunded + units[index]) - upTo(item.refunded);
      }),
    );
  return within(left, {
    amount: shareOf('cost') + (withShipping ? shippingCost : 0),
    commission: shareOf('commission'),
    platformFunded: halfUp(platformFunded * shareOf('discount'), discount),
  });
}

export const sellerPartOf = ({ amount, commission, platformFunded }) =>
  amount + platformFunded - commission;

/** Nobody gives back more than they still have, and the last refund takes all that is left. */
function within(left, wanted) {
  if (wanted.amount >= left.amount) return { ...left };
  const taken = {
    amount: wanted.amount,
    commission: Math.min(wanted.commission, left.commission),
    platformFunded: Math.min(wanted.platformFunded, left.platformFunded),
  };
  taken.commission += Math.max(0, sellerPartOf(taken) - sellerPartOf(left));
  return taken;
}
