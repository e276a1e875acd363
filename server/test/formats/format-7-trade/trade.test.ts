// The backups here were made by the version that had format 7, with WRITE_FORMAT=1, and are never
// remade. trade.ts says what is in them. The tests of each backup continue from one another.
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { sum } from '@markethall/shared/money';
import { expectSameBalances } from '../balances';
import { recordIfMissing, restoreRecording } from './recording';
import { tradeInPlatformMode, tradeInSellerMode } from './trade';

/** None of this may touch an order or a subscription that already exists. */
const NEW_TERMS = {
  commissionPercent: 25,
  commissionFixed: 40,
  commissionMinimum: 900,
  buyerFeePercent: 5,
  buyerFeeFixed: 70,
};

/** Its chargeback was lost before it shipped, so it is no longer an order to ship. */
const CHARGED_BACK = 'sale_0637366fc169616300022d2715';

function corrected(answer) {
  return JSON.parse(JSON.stringify(answer), (_key, value) => {
    if (value?.id !== CHARGED_BACK || !value.timeline) return value;
    return {
      ...value,
      fulfilment: 'cancelled',
      timeline: [...value.timeline, { type: 'cancelled' }],
    };
  });
}

function useRecording(connectMode, trade, newTerms) {
  const old = {};
  beforeAll(async () => {
    if (process.env.WRITE_FORMAT) await recordIfMissing(connectMode, trade);
    Object.assign(old, await restoreRecording(connectMode));
  }, 120_000);
  afterAll(() => old.stop?.());

  test('answers every request with the same figures', async () => {
    for (const { answer, ...request } of old.requests) {
      const today = await old.ask(request);
      if (request.path === '/admin/ledger/balances') expectSameBalances(today, answer);
      else
        expect({ ...request, answer: today }).toMatchObject({
          ...request,
          answer: corrected(answer),
        });
    }
  });

  function thenAlso(tests) {
    describe('with its jobs running, and new terms', () => {
      beforeAll(async () => {
        await old.market.owner.patch('/admin/settings', newTerms);
        await old.startJobs();
      });
      afterEach(async () => {
        expect(await old.market.reconcile()).toMatchObject({ status: 'done', differences: [] });
        await old.market.expectLedgerToAgree();
        expect(await old.market.jobErrors()).toEqual([]);
      });
      tests();
    });
  }
  return { old, thenAlso };
}

/** How much each shop's Stripe balance changes. */
async function gainsFrom({ shops }, action) {
  const balances = () => Promise.all(Object.values(shops).map((shop) => shop.balance()));
  const before = await balances();
  await action();
  return (await balances()).map((balance, index) => balance - before[index]);
}

/** Refunds a unit, the shipping and then the rest, of every order that no bank has charged back. */
async function expectEverythingToBeRefundable({ shops, market }) {
  for (const shop of Object.values(shops)) {
    for (const order of await shop.all('/orders')) {
      if (order.disputed > 0) continue;
      const path = `/orders/${order.id}/refunds`;
      for (const next of [
        ({ lines }) => lines.length > 0 && { lines: [{ ...lines[0], quantity: 1 }] },
        ({ shipping }) => shipping > 0 && { shipping: true },
        ({ amount }) => amount > 0 && { amount },
      ]) {
        const request = next((await shop.get(path)).refundable);
        if (request) await shop.post(path, request);
      }
      const refunds = (await shop.get(path)).data.filter(({ status }) => status !== 'failed');
      const totalOf = (figure) => sum(refunds.map((refund) => refund[figure]));
      expect(['amount', 'sellerPart', 'commission', 'platformFunded'].map(totalOf)).toEqual([
        order.total,
        order.sellerShare,
        order.commission,
        order.platformFunded,
      ]);
    }
  }
  await market.settle();
  for (const shop of Object.values(shops))
    expect(await shop.get('/earnings')).toMatchObject({ net: 0, commission: 0, promotions: 0 });
}

describe('a marketplace in platform mode', () => {
  const { old, thenAlso } = useRecording('platform', tradeInPlatformMode, {
    ...NEW_TERMS,
    holdsFunds: true,
  });

  thenAlso(() => {
    test('sends the transfers and the reversal that were waiting', async () => {
      const { market, sold } = old;
      const transfers = await market.owner.all('/admin/transfers');
      const transfersOf = async (purchase) => {
        const { number } = await purchase.order();
        return transfers
          .filter(({ orderNumber }) => orderNumber === number)
          .map(({ kind, amount, status }) => [kind, amount, status]);
      };
      expect(await transfersOf(sold.transfersUnsent)).toEqual([
        ['transfer', 12_009, 'sent'],
        ['transfer', 4933, 'sent'],
      ]);
      expect(await transfersOf(sold.reversalUnsent)).toContainEqual(['reversal', 921, 'sent']);
    });

    test('takes payment for its unpaid orders, and pays the shops at once', async () => {
      const { sold, shops } = old;
      expect(await shops.included.get('/earnings')).toMatchObject({ owed: 1476 });
      expect(await gainsFrom(old, () => sold.unpaid.pay())).toEqual([7914, 17_502 - 1476, 0]);
      expect(
        await gainsFrom(old, () => sold.debitProcessing.control('settle', { outcome: 'paid' })),
      ).toEqual([0, 6194, 0]);

      expect(await shops.debtor.get('/earnings')).toMatchObject({ owed: 1280 });
      expect(await gainsFrom(old, () => sold.unpaidWithDebt.pay())).toEqual([0, 0, 0]);
      expect(await shops.debtor.get('/earnings')).toMatchObject({ owed: 380 });

      const { id } = await shops.added.sellerOrderOf(sold.unpaidOffline);
      expect(await shops.added.post(`/orders/${id}/mark-paid`)).toMatchObject({
        status: 'paid',
        total: 7442,
        commission: 634,
      });
    });

    test('renews its subscription and changes its plan, at 10% of the whole invoice', async () => {
      const { market, buyer, shops } = old;
      const [{ id, stripeSubscriptionId }] = await buyer.all('/subscriptions');
      const latestOrder = async () => {
        await market.settle();
        return (await shops.added.all('/orders?kind=renewal'))[0];
      };
      const renew = async () => {
        await market.sandbox.post(`/subscriptions/${stripeSubscriptionId}/renew`);
        return latestOrder();
      };
      const small = { subtotal: 3000, shipping: 495, tax: 310, total: 3805, commission: 381 };
      expect(await gainsFrom(old, renew)).toEqual([3805 - 381, 0, 0]);
      expect(await latestOrder()).toMatchObject(small);

      const [{ variantId }] = (await buyer.get(`/subscriptions/${id}/plans`)).data;
      await buyer.post(`/subscriptions/${id}/plan`, { variantId, expectedAmount: 5983 });
      expect(await latestOrder()).toMatchObject({ total: 5983 - 3805, commission: 218 });
      const large = { subtotal: 5000, shipping: 495, tax: 488, total: 5983, commission: 598 };
      expect(await renew()).toMatchObject(large);
    });

    test('ends its open disputes, and takes a new one', async () => {
      const { market, disputes, sold, shops } = old;
      const close = (id, outcome) => () =>
        market.sandbox.post(`/disputes/${id}/close`, { outcome });
      expect(await gainsFrom(old, close(disputes.direct, 'lost'))).toEqual([302, 0, 0]);

      const netOf = async (shop) => (await shop.get('/earnings')).net;
      const before = await netOf(shops.added);
      await close(disputes.multiShop, 'won')();
      await market.settle();
      expect((await netOf(shops.added)) - before).toBe(2043);

      const { sellerShare } = await shops.included.sellerOrderOf(sold.multiShopFunded);
      const gains = await gainsFrom(old, () => sold.multiShopFunded.control('dispute'));
      expect([sellerShare, gains]).toEqual([17_502, [-7914, -17_502, 0]]);
    });

    test('refunds every order to the last cent', () => expectEverythingToBeRefundable(old));
  });
});

describe('a marketplace in seller mode', () => {
  const { old, thenAlso } = useRecording('seller', tradeInSellerMode, NEW_TERMS);

  thenAlso(() => {
    test('takes the second payment of an order, and pays the credit that it reserved', async () => {
      const { sold, shops, purchaseAt } = old;
      const { paymentUrl: url } = await sold.halfPaid.order();
      const second = purchaseAt({ ...sold.halfPaid, url });
      const { due } = await shops.included.get('/earnings');
      // The shop gets all 66.98 but Stripe's fee, because its commission of 5.04 repays the credit.
      expect(await gainsFrom(old, () => second.pay())).toEqual([0, 6698 - 224, 0]);
      expect(await shops.included.get('/earnings')).toMatchObject({ due: due - 504 });
    });

    test('wins its open dispute, and refunds every order to the last cent', async () => {
      await old.market.sandbox.post(`/disputes/${old.disputes.direct}/close`, { outcome: 'won' });
      await old.market.settle();
      await expectEverythingToBeRefundable(old);
    });
  });
});
