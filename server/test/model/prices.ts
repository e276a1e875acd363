// What an order costs, and what a refund returns, by the rules of docs/owners/pricing.md.
import { halfUp, percentOf, perMillion, split, sum } from './arithmetic';

const listPrice = ({ price, quantity }) => price * quantity;
const goodsOf = ({ items }) => sum(items, ({ discounted }) => discounted);

/** By value, or evenly if everything is free. */
const spread = (amount, values) => split(amount, sum(values) > 0 ? values : values.map(() => 1));

/** A basket is `{ shop, items }`, and each item has its `rate`. Returns a seller order for each. */
export function priceOrder(baskets, { coupon, buyerFeePercent = 0, buyerFeeFixed = 0 } = {}) {
  const discounts = splitCoupon(baskets, coupon);
  const prices = baskets.map((basket) => priceBasket(basket, discounts));
  const buyerFees = splitBuyerFee(prices, buyerFeePercent, buyerFeeFixed);

  return baskets.map((basket, at) => {
    const [paid, buyerFee] = [prices[at], buyerFees[at]];
    const earned = coupon?.fundedBy === 'platform' ? priceBasket(basket, new Map()) : paid;
    const commissions = commissionsOn(earned);
    const fees = spread(
      buyerFee,
      paid.items.map(({ discounted }) => discounted),
    );
    return {
      ...paid,
      shopId: basket.shop.id,
      items: paid.items.map((item, index) => ({
        ...item,
        commission: commissions[index],
        buyerFee: fees[index],
      })),
      total: paid.total + buyerFee,
      buyerFee,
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
    items: items.map((item, index) => ({
      ...item,
      discount: discounts.get(item) ?? 0,
      discounted: discounted[index],
      withTax: withTax(discounted[index], taxes[index]),
      withoutTax: withTax(discounted[index], taxes[index]) - taxes[index],
    })),
    discount: sum(items, listPrice) - sum(discounted),
    shipping,
    shippingWithTax: withTax(shipping, taxes.at(-1)),
    tax,
    total: withTax(sum(discounted) + shipping, tax),
  };
}

/** Once for an order that costs anything. It follows the items, or the shipping if they are free. */
function splitBuyerFee(prices, percent, fixed) {
  const [goods, totals] = [prices.map(goodsOf), prices.map(({ total }) => total)];
  const fee = sum(totals) > 0 ? percentOf(sum(goods), percent) + fixed : 0;
  return split(fee, sum(goods) > 0 ? goods : totals);
}

/** Each item has its own percentage. The highest fixed amount and minimum count, once. */
function commissionsOn({ items, total }) {
  const exact = items.map(({ withoutTax, rate }) => withoutTax * perMillion(rate.percent));
  const byPercent = halfUp(sum(exact), 1_000_000);
  const highest = (term) => Math.max(...items.map(({ rate }) => rate[term] ?? 0));
  const commission = Math.min(total, Math.max(byPercent + highest('fixed'), highest('minimum')));
  const extras = spread(
    commission - byPercent,
    items.map(({ withoutTax }) => withoutTax),
  );
  return split(byPercent, exact).map((cents, index) => cents + extras[index]);
}

/** A refund of an amount, or a chargeback, takes the same share of everything that is left. */
export function priceAmount({ left }, amount) {
  const shareOf = (figure) => halfUp(figure * amount, left.amount);
  return within(left, {
    amount,
    commission: shareOf(left.commission),
    buyerFee: shareOf(left.buyerFee),
    platformFunded: shareOf(left.platformFunded),
  });
}

/** `units` says how many of each item go back. Shipping returns neither commission nor buyer fee. */
export function priceItems(sellerOrder, units, withShipping) {
  const { items, left, discount, platformFunded, shippingWithTax } = sellerOrder;
  // Rounded over all the units refunded so far, so that the last one leaves nothing behind.
  const shareOf = (figure) =>
    sum(
      items.map((item, index) => {
        const upTo = (count) => halfUp(item[figure] * count, item.quantity);
        return upTo(item.refunded + units[index]) - upTo(item.refunded);
      }),
    );
  return within(left, {
    amount: shareOf('withTax') + shareOf('buyerFee') + (withShipping ? shippingWithTax : 0),
    commission: shareOf('commission'),
    buyerFee: shareOf('buyerFee'),
    platformFunded: halfUp(platformFunded * shareOf('discount'), discount),
  });
}

export const sellerPartOf = ({ amount, commission, buyerFee, platformFunded }) =>
  amount + platformFunded - commission - buyerFee;

const clamp = (least, wanted, most) => Math.min(Math.max(least, wanted), most);

/** Nobody gives back more than they still have, and the last refund takes all that is left. */
function within(left, { amount, ...wanted }) {
  if (amount >= left.amount) return { ...left };
  const platformFunded = Math.min(wanted.platformFunded, left.platformFunded);
  const buyerFee = clamp(amount - (left.amount - left.buyerFee), wanted.buyerFee, left.buyerFee);
  const rest = amount + platformFunded - buyerFee;
  const most = Math.min(left.commission, rest);
  const commission = clamp(rest - sellerPartOf(left), wanted.commission, most);
  return { amount, commission, buyerFee, platformFunded };
}
