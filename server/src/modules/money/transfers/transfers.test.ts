import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { unique } from '../../../../test/shop';
import { MINUTE } from '../../../infra/time';
import { sendTransfer } from './send-transfer';

const market = useMarket();
const TRANSFERS = '/v1/transfers';
let a;
let b;
let lines;

beforeEach(async () => {
  [a, b] = await market.shops(2);
  lines = [await a.list(4000), await b.list(3000)];
  // At this rate the charge could cover every transfer twice, so Stripe would not stop a repeat.
  await market.owner.patch('/admin/settings', { commissionPercent: 50 });
});
afterEach(() => market.expectLedgerToAgree());

const balances = async () => [await a.balance(), await b.balance()];
const failTransfers = (status, count) =>
  market.sandbox.faults({ failRequests: { path: TRANSFERS, status, count } });

// First, while the platform has no balance in dollars.
test.each([
  [{ country: 'DE' }, ['marketplace', 'marketplace']],
  [{ country: 'JP' }, ['shop', 'shop']],
  [{ country: 'US', currency: 'chf' }, ['shop', 'shop']],
])('on a platform with %j, American shops are paid through %j', async (platform, payees) => {
  const become = async (account) => {
    await market.sandbox.post('/platform', account);
    await market.runLater('marketplace.note-platform', 0);
  };
  await become(platform);
  const { sellerOrders } = await (await market.checkout(lines)).order();
  await become({ country: 'US' });
  expect(sellerOrders.map(({ payment }) => payment.payee)).toEqual(payees);
});

test('several shops are one charge on the platform, and a transfer each from that charge', async () => {
  const before = await market.owner.get('/admin/revenue');
  const purchase = await market.buy(lines);
  const [charge] = (await market.stripe.v1.charges.list({ limit: 1 })).data;
  const { data } = await market.stripe.v1.transfers.list({ transfer_group: purchase.orderId });

  expect(charge).toMatchObject({ amount: 7000, transfer_group: purchase.orderId });
  expect(data.map(({ source_transaction }) => source_transaction)).toEqual([charge.id, charge.id]);
  expect(await balances()).toEqual([2000, 1500]);
  expect(await a.all('/transfers')).toMatchObject([
    { amount: 2000, status: 'sent', source: 'payment' },
  ]);
  expect((await market.owner.get('/admin/revenue')).net - before.net).toBe(3500 - 233);
  expect((await purchase.order()).sellerOrders[0].payment.payee).toBe('marketplace');
});

test('nothing is sent until a bank debit has cleared', async () => {
  const purchase = await market.checkout(lines);
  await purchase.pay({ method: 'bank_debit' });
  expect(await balances()).toEqual([0, 0]);
  await purchase.control('settle', { outcome: 'paid' });
  expect(await balances()).toEqual([2000, 1500]);
});

describe('each is sent exactly once', () => {
  test('when the news comes backwards, three times, and by the return page as well', async () => {
    const purchase = await market.checkout(lines);
    await market.sandbox.faults({ webhooks: 'hold' });
    await purchase.pay();
    await Promise.all([
      market.sandbox.release({ reverse: true, copies: 3 }),
      purchase.refresh(),
      purchase.refresh(),
    ]);
    expect(await balances()).toEqual([2000, 1500]);
  });

  test('when the answers are lost, and Stripe has forgotten the key by the next try', async () => {
    await market.sandbox.faults({ loseResponses: { path: TRANSFERS, count: 6 } });
    await market.buy(lines);
    expect(await a.all('/transfers')).toMatchObject([{ status: 'owed' }]);
    // Another key stands for one that has expired.
    await market.sql('update transfers set refusals = refusals + 1');
    await market.retryJobs();
    expect(await balances()).toEqual([2000, 1500]);
    expect(await a.all('/transfers')).toMatchObject([{ status: 'sent', failure: null }]);
  });

  test.each([false, true])(
    'when Stripe keeps a 500 for its key (carried out: %s)',
    async (carryOut) => {
      await market.sandbox.faults({ storeFailures: { path: TRANSFERS, count: 2, carryOut } });
      await market.buy(lines);
      expect(await a.all('/transfers')).toMatchObject([{ status: 'owed' }]);
      await market.retryJobs();
      expect(await balances()).toEqual([2000, 1500]);
    },
  );

  test('when many workers take it up at once', async () => {
    await failTransfers(400, 2);
    await market.buy(lines);
    const [{ id }] = await a.all('/transfers');
    await Promise.all(Array.from({ length: 8 }, () => sendTransfer(market.deps, id)));
    expect(await balances()).toEqual([2000, 0]);
  });

  test('when the worker that was sending it died', async () => {
    await failTransfers(400, 2);
    await market.buy(lines);
    await market.sql(
      `update transfers set busy_until = now() + interval '1 minute' where sent_at is null`,
    );
    await market.runLater('settlement.sweep-transfers', 2 * MINUTE);
    expect(await balances()).toEqual([0, 0]);
    await market.sql(`update transfers set busy_until = now() where sent_at is null`);
    await market.runLater('settlement.sweep-transfers', 5 * MINUTE);
    expect(await balances()).toEqual([2000, 1500]);
  });
});

test.each([false, true])(
  'a refund outlives a 500 that Stripe keeps (carried out: %s)',
  async (carryOut) => {
    const purchase = await market.buy(lines);
    await market.sandbox.faults({ storeFailures: { path: '/v1/refunds', count: 1, carryOut } });
    await a.refund(purchase, { amount: 1000 });
    await market.retryJobs();
    const { data } = await market.stripe.v1.refunds.list({ charge: await purchase.chargeId() });
    expect(data).toMatchObject([{ amount: 1000 }]);
    expect(await balances()).toEqual([1500, 1500]);
  },
);

test('one that Stripe refuses stays owed, holds up no other, and goes through later', async () => {
  const purchase = await market.checkout(lines);
  await b.onboard('pending');
  await purchase.pay();
  expect(await balances()).toEqual([2000, 0]);
  expect(await b.get('/earnings')).toMatchObject({ net: 1500, due: 1500, owed: 0 });
  const [owed] = await market.owner.all('/admin/transfers?status=owed');
  expect(owed).toMatchObject({
    shop: { id: b.id },
    amount: 1500,
    failure: expect.stringContaining('transfer'),
  });
  expect((await b.all('/transfers'))[0].failure).not.toBe(owed.failure);

  await b.onboard('verified');
  expect((await market.owner.post(`/admin/transfers/${owed.id}/retry`)).status).toBe('sent');
  expect([await balances(), (await b.get('/earnings')).due]).toEqual([[2000, 1500], 0]);
});

describe('a coupon that the platform funds', () => {
  async function buyWith(terms, wanted) {
    const { code } = await market.owner.post('/admin/coupons', {
      code: unique('P'),
      fundedBy: 'platform',
      ...terms,
    });
    const purchase = await market.checkout(wanted, { couponCode: code });
    if (purchase.url) await purchase.pay();
    expect(await purchase.status()).toBe('paid');
  }
  async function fillPlatformBalance() {
    const [c, d] = await market.shops(2);
    await market.owner.patch('/admin/settings', { commissionPercent: 100 });
    await (
      await market.checkout([await c.list(50_000), await d.list(50_000)])
    ).pay({ card: '4000000000000077' });
    await market.settle();
  }
  const sources = async (shop) =>
    (await shop.all('/transfers'))
      .map(({ source, amount, status }) => [source, amount, status])
      .reverse();

  test("beyond the commission is owed until the platform's balance can pay it", async () => {
    await buyWith({ amountOff: 4200 }, lines);
    expect(await sources(a)).toEqual([
      ['payment', 1600, 'sent'],
      ['balance', 400, 'owed'],
    ]);
    expect(await a.all('/orders')).toMatchObject([
      { total: 1600, commission: 2000, platformFunded: 2400, sellerShare: 2000 },
    ]);

    await fillPlatformBalance();
    await market.runLater('settlement.sweep-transfers', 2 * MINUTE);
    expect(await balances()).toEqual([2000, 1500]);
  });

  test.each([
    ['lowers the application fee', { amountOff: 500 }, []],
    ['is topped up', { amountOff: 3000 }, [['balance', 1000, 'sent']]],
    ['pays for all of it', { percentOff: 100 }, [['balance', 2000, 'sent']]],
  ])("on one shop's charge %s", async (_how, terms, expected) => {
    await fillPlatformBalance();
    await market.owner.patch('/admin/settings', { commissionPercent: 50 });
    await buyWith(terms, [lines[0]]);
    expect([await a.balance(), await sources(a)]).toEqual([2000, expected]);
  });
});
