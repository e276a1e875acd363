import { expect } from '@jest/globals';
import { Purchase } from '../purchase';
import { VISA } from '../stripe-side';
import { leftOf } from './model';
import { priceAmount, priceItems, priceOrder, sellerPartOf } from './prices';

// Each operation does one thing to the marketplace and the same to the model, or returns false if
// there is nothing to do it to. None waits for jobs or webhooks.
//
// Rounding depends on the order of clawbacks, so once something has happened to a sale at Stripe,
// that sale is left alone until the marketplace has had the chance to sync it.

const AVAILABLE_AT_ONCE = { card: '4000000000000077' };
const REFUNDS_STAY_PENDING = { card: '4000000000007726' };
const LOSABLE = ['/v1/transfers', '/v1/refunds'];

const isFree = (sale) => !sale.isUnsynced && !sale.isDisputed && leftOf(sale.sellerOrders) > 0;

/** Starts a checkout of a few items from each shop, half the time with a coupon. */
async function checkOut(world, shops, paymentMethod = 'stripe') {
  const baskets = shops.map((shop) => ({
    shop,
    items: world.some(shop.items, world.between(1, 3)).map((item) => ({
      ...item,
      ...world.rateOf(shop, item),
      quantity: world.between(1, 3),
    })),
  }));
  const usable = world.coupons.filter(({ shopId, fundedBy }) =>
    shopId
      ? shops.some(({ id }) => id === shopId)
      : fundedBy === 'sellers' || paymentMethod === 'stripe',
  );
  const coupon = world.oneIn(2) ? world.pick(usable) : undefined;
  const priced = priceOrder(baskets, coupon);
  const purchase = await world.market.checkout(
    baskets.flatMap(({ items }) => items),
    { couponCode: coupon?.code, paymentMethod },
  );
  expect(purchase.sellerOrders).toMatchObject(
    priced.map(({ discount, shipping, tax, total }) => ({ discount, shipping, tax, total })),
  );
  return { purchase, priced };
}

/** In seller mode the buyer pays one shop after another, so each is a sale of its own. */
async function sell(world, shops) {
  const { purchase: started, priced } = await checkOut(world, shops);
  const { buyer, orderId, orderToken } = started;
  const payments = world.model.sellersBearFees ? priced.map((each) => [each]) : [priced];
  for (const payment of payments) {
    const sellerOrders = world.model.sell(payment);
    if (leftOf(sellerOrders) === 0) continue;
    const url = payments.length > 1 ? (await started.refresh()).paymentUrl : started.url;
    const purchase = new Purchase(world.market, buyer, { orderId, orderToken, url });
    await purchase.pay(
      world.pick([VISA, AVAILABLE_AT_ONCE, AVAILABLE_AT_ONCE, REFUNDS_STAY_PENDING]),
    );
    const account = payment.length === 1 ? shopOf(world, payment[0]).account : {};
    world.sales.push({ purchase, account, sellerOrders });
  }
}

const shopOf = (world, { shopId }) => world.shops.find(({ id }) => id === shopId);

/** Recent ones are likelier, so that clawbacks meet transfers that are still on their way. */
function pickSale(world, isWanted = () => true) {
  const free = world.sales.filter((sale) => isFree(sale) && isWanted(sale));
  return world.pick(world.oneIn(2) ? free.slice(-2) : free);
}

const isAtStripe = ({ sellerOrders }) => !sellerOrders[0].inCash;

const someOf = (world, whole) => (world.oneIn(4) ? whole : world.between(1, whole));

/** `choose` returns the `amount`, or the `units` of each item and whether to add shipping. */
async function refund(world, choose) {
  const sale = pickSale(world);
  if (!sale) return false;
  const sellerOrder = world.pick(sale.sellerOrders.filter(({ left }) => left.amount > 0));
  const { amount, units, withShipping } = choose(sellerOrder);
  const priced = amount
    ? priceAmount(sellerOrder, amount)
    : priceItems(sellerOrder, units, withShipping);
  if (priced.amount === 0) return false;

  const shop = shopOf(world, sellerOrder);
  const { id, items } = (await sale.purchase.refresh()).sellerOrders.find(
    ({ sellerId }) => sellerId === shop.id,
  );
  const lines = units
    ?.map((quantity, index) => ({ itemId: items[index].id, quantity }))
    .filter(({ quantity }) => quantity > 0);
  const made = await shop.post(`/orders/${id}/refunds`, { amount, lines, shipping: withShipping });
  expect(made).toMatchObject({ ...priced, sellerPart: sellerPartOf(priced), failure: null });
  const taken = [world.model.clawBack({ sellerOrder, ...priced, units, withShipping })];
  if (isAtStripe(sale)) world.refunds.push({ sale, taken, ourId: made.id });
}

const hasShippingLeft = ({ shippingCost, isShippingRefunded }) =>
  shippingCost > 0 && !isShippingRefunded;

export const OPERATIONS = {
  singleShopSale: [16, (world) => sell(world, [world.pick(world.shops)])],

  multiShopSale: [14, (world) => sell(world, world.some(world.shops, world.between(2, 3)))],

  offlineSale: [
    3,
    async (world) => {
      const shop = world.pick(world.shops);
      const { purchase, priced } = await checkOut(world, [shop], 'bank_transfer');
      const [{ id, status }] = (await purchase.order()).sellerOrders;
      if (status !== 'paid') await shop.post(`/orders/${id}/mark-paid`);
      world.sales.push({ purchase, sellerOrders: world.model.sell(priced, { inCash: true }) });
    },
  ],

  refundOfAmount: [
    9,
    (world) => refund(world, ({ left }) => ({ amount: someOf(world, left.amount) })),
  ],

  refundOfItems: [
    11,
    (world) =>
      refund(world, (sellerOrder) => ({
        units: sellerOrder.items.map(({ quantity, refunded }) =>
          world.between(0, quantity - refunded),
        ),
        withShipping: hasShippingLeft(sellerOrder) && world.oneIn(3),
      })),
  ],

  refundOfShipping: [
    4,
    (world) =>
      refund(world, (sellerOrder) => ({
        units: sellerOrder.items.map(() => 0),
        withShipping: hasShippingLeft(sellerOrder),
      })),
  ],

  dashboardRefund: [
    6,
    async (world) => {
      const sale = pickSale(world, isAtStripe);
      if (!sale) return false;
      const amount = someOf(world, leftOf(sale.sellerOrders));
      await world.stopLosing();
      const { id } = await world.market.stripe.v1.refunds.create(
        { charge: await sale.purchase.chargeId(sale.account), amount },
        sale.account,
      );
      world.refunds.push({
        sale,
        taken: world.model.clawBackFromAll(sale.sellerOrders, amount),
        stripeId: id,
      });
      sale.isUnsynced = true;
    },
  ],

  refundFails: [
    4,
    async (world) => {
      const refund = world.take(world.refunds, ({ sale }) => !sale.isUnsynced && !sale.isDisputed);
      if (!refund) return false;
      const { sale, taken, ourId, stripeId } = refund;
      const { data } = await world.market.stripe.v1.refunds.list(
        { charge: await sale.purchase.chargeId(sale.account), limit: 100 },
        sale.account,
      );
      const { id } = data.find(
        (one) => one.id === stripeId || (ourId && one.metadata.markethall_refund === ourId),
      );
      await world.market.sandbox.post(`/refunds/${id}/settle`, { outcome: 'failed' });
      for (const share of taken) world.model.giveBack(share);
      sale.isUnsynced = true;
    },
  ],

  dispute: [
    5,
    async (world) => {
      const sale = pickSale(world, isAtStripe);
      if (!sale || sale.wasDisputed) return false;
      const amount = someOf(world, leftOf(sale.sellerOrders));
      const { id } = await sale.purchase.control('dispute', { amount });
      world.disputes.push({ id, sale, taken: world.model.dispute(sale.sellerOrders, amount) });
      Object.assign(sale, { isUnsynced: true, isDisputed: true, wasDisputed: true });
    },
  ],

  disputeEnds: [
    4,
    async (world) => {
      const dispute = world.take(world.disputes);
      if (!dispute) return false;
      const outcome = world.pick(['won', 'lost']);
      await world.market.sandbox.post(`/disputes/${dispute.id}/close`, { outcome });
      if (outcome === 'won') for (const share of dispute.taken) world.model.giveBack(share);
      Object.assign(dispute.sale, { isUnsynced: true, isDisputed: outcome === 'lost' });
    },
  ],

  renewal: [
    8,
    async (world) => {
      const subscription = world.pick(world.subscriptions);
      const outcome = world.pick(['paid', 'paid', 'paid', 'failed']);
      await world.market.sandbox.post(
        `/subscriptions/${subscription.id}/${subscription.isPastDue ? 'retry' : 'renew'}`,
        { outcome },
      );
      subscription.isPastDue = outcome === 'failed';
      if (outcome === 'paid') world.model.sell(subscription.priced);
    },
  ],

  payout: [
    6,
    async (world) => {
      const shop = world.pick(world.shops);
      const { id, amount } = await shop.payOut();
      if (!id) return false;
      if (world.oneIn(5)) await world.market.sandbox.post(`/payouts/${id}/fail`);
      else world.model.shops.get(shop.id).paidOut += amount;
    },
  ],

  webhookFault: [
    5,
    async (world) => {
      const webhooks = world.pick(['deliver', 'deliver', 'hold', 'drop']);
      await world.market.sandbox.release({
        reverse: world.oneIn(2),
        copies: world.between(1, 2),
      });
      await world.market.sandbox.faults({ webhooks });
    },
  ],

  lostResponses: [
    2,
    (world) =>
      world.market.sandbox.faults({
        loseResponses: { path: world.pick(LOSABLE), count: world.pick([1, 3]) },
      }),
  ],
};
