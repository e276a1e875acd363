import { expect } from '@jest/globals';
import { VISA } from '../stripe-side';

// Each operation does one thing to the marketplace and the same to the model, or returns false if
// there is nothing to do it to. None waits for jobs or webhooks.
//
// Rounding depends on the order of clawbacks, so once something has happened to a sale at Stripe,
// that sale is left alone until the marketplace has had the chance to sync it.

const AVAILABLE_AT_ONCE = { card: '4000000000000077' };
const REFUNDS_STAY_PENDING = { card: '4000000000007726' };
const LOSABLE = ['/v1/transfers', '/v1/refunds'];

const isFree = (world, sale) =>
  !sale.isUnsynced && !sale.isDisputed && world.model.leftOf(sale.sellerOrders) > 0;

function linesFrom(world, shops) {
  const lines = shops.map((shop) => ({
    ...world.pick(shop.lines),
    quantity: world.between(1, 3),
    shop,
  }));
  return {
    lines,
    totals: lines.map(({ shop, product, quantity }) => [
      shop.id,
      product.variants[0].price * quantity,
    ]),
  };
}

async function sell(world, shops) {
  const { lines, totals } = linesFrom(world, shops);
  const purchase = await world.market.checkout(lines);
  await purchase.pay(
    world.pick([VISA, AVAILABLE_AT_ONCE, AVAILABLE_AT_ONCE, REFUNDS_STAY_PENDING]),
  );
  world.sales.push({
    purchase,
    account: shops.length === 1 ? shops[0].account : {},
    sellerOrders: world.model.sell(totals),
  });
}

/** Recent ones are likelier, so that clawbacks meet transfers that are still on their way. */
function pickSale(world) {
  const free = world.sales.filter((sale) => isFree(world, sale));
  return world.pick(world.between(0, 1) ? free.slice(-2) : free);
}

const someOf = (world, whole) => (world.between(0, 3) === 0 ? whole : world.between(1, whole));

export const OPERATIONS = {
  directSale: [16, (world) => sell(world, [world.pick(world.shops)])],

  mixedSale: [
    16,
    (world) => {
      const leftOut = world.pick(world.shops);
      return (
        !world.model.sellersBearFees &&
        sell(world, world.shops.filter((shop) => shop !== leftOut).slice(world.between(0, 1)))
      );
    },
  ],

  offlineSale: [
    2,
    async (world) => {
      const shop = world.pick(world.shops);
      const { lines, totals } = linesFrom(world, [shop]);
      const purchase = await world.market.checkout(lines, { paymentMethod: 'bank_transfer' });
      await shop.post(`/orders/${(await purchase.order()).sellerOrders[0].id}/mark-paid`);
      world.model.sell(totals, { inCash: true });
    },
  ],

  refund: [
    18,
    async (world) => {
      const sale = pickSale(world);
      if (!sale) return false;
      const sellerOrder = world.pick(sale.sellerOrders.filter(({ left }) => left > 0));
      const amount = someOf(world, sellerOrder.left);
      await sale.purchase.refresh();
      const refund = await world.shops
        .find(({ id }) => id === sellerOrder.shopId)
        .refund(sale.purchase, { amount });
      const taken = world.model.clawBack(sellerOrder, amount);
      expect(refund).toMatchObject({ amount, commission: taken.commission, failure: null });
      world.refunds.push({ sale, taken: [taken], ourId: refund.id });
    },
  ],

  dashboardRefund: [
    6,
    async (world) => {
      const sale = pickSale(world);
      if (!sale) return false;
      const amount = someOf(world, world.model.leftOf(sale.sellerOrders));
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
      const sale = pickSale(world);
      if (!sale || sale.wasDisputed) return false;
      const amount = someOf(world, world.model.leftOf(sale.sellerOrders));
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
      if (outcome === 'paid') world.model.sell([[subscription.shopId, subscription.price]]);
    },
  ],

  payout: [
    6,
    async (world) => {
      const shop = world.pick(world.shops);
      const { id, amount } = await shop.payOut();
      if (!id) return false;
      if (world.between(0, 4) === 0) await world.market.sandbox.post(`/payouts/${id}/fail`);
      else world.model.shops.get(shop.id).paidOut += amount;
    },
  ],

  webhookFault: [
    5,
    async (world) => {
      const webhooks = world.pick(['deliver', 'deliver', 'hold', 'drop']);
      await world.market.sandbox.release({
        reverse: world.between(0, 1) === 1,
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
