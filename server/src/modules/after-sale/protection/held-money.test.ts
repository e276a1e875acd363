// Where held funds meet debts, chargebacks, failed refunds, coupons and restored backups.
import { afterEach, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { useMarket } from '../../../../test/market';
import { daysLater, protectedOrder } from '../../../../test/protection';
import { backUpMarket, restoreMarket } from '../../../../test/restored';

const market = useMarket();
let shop;

const sell = async () => protectedOrder(shop, await market.buy([await shop.list(10000)]));

async function duesOf(one) {
  await market.settle();
  const { held, owed } = await one.get('/earnings');
  return { held, owed };
}

async function closeDispute(outcome) {
  await market.settle();
  const [{ stripe_dispute_id: id }] = await market.sql('select * from disputes order by id desc');
  await market.sandbox.post(`/disputes/${id}/close`, { outcome });
}

beforeAll(() =>
  market.owner.patch('/admin/settings', { holdsFunds: true, allowsBankTransfer: true }),
);
beforeEach(async () => {
  shop = await market.shop();
});
afterEach(() => market.expectLedgerToAgree());

test('a debt is repaid at the release, and the statement agrees on what is held', async () => {
  await shop.patch('', { bankDetails: 'Account 1' });
  const offline = await market.checkout([await shop.list(20000)], {
    paymentMethod: 'bank_transfer',
  });
  await shop.post(`/orders/${(await shop.sellerOrderOf(offline)).id}/mark-paid`);

  const order = await sell();
  const month = new Date().toISOString().slice(0, 7);
  const { held } = await shop.get(`/statement?month=${month}`);
  expect(await duesOf(shop)).toEqual({ held, owed: 2000 });

  await order.receive();
  expect(await shop.standing()).toMatchObject({ balance: 7000, owed: 0 });
  expect((await order.read()).withheld).toBe(2000);
});

test('winning a chargeback that ignored a refund clears the debt that it caused', async () => {
  const other = await market.shop();
  const purchase = await market.buy([await shop.list(4000), await other.list(6000)]);
  await shop.refund(purchase, { amount: 4000 });
  await purchase.control('dispute', { amount: 10000 });
  expect(await duesOf(shop)).toEqual({ held: 0, owed: 4000 });

  await closeDispute('won');
  expect([await duesOf(shop), await duesOf(other)]).toEqual([
    { held: 0, owed: 0 },
    { held: 5400, owed: 0 },
  ]);
});

test("funds stay held until the buyer has a return's refund, however it is tried again", async () => {
  const order = await sell();
  await order.mark('delivered');
  const report = await order.report('damaged');
  await market.sandbox.faults({ failRequests: { path: '/v1/refunds', status: 400, count: 2 } });
  await report.seller('refund');
  await shop.refund(order.purchase, { amount: 10000 });
  await daysLater(market, 4);
  expect(await order.hold()).toMatchObject({ status: 'held', amount: 9000, waitsFor: 'refund' });

  await shop.refund(order.purchase, { amount: 100 });
  await daysLater(market, 6);
  expect(await order.hold()).toMatchObject({ status: 'held', amount: 8910, waitsFor: 'refund' });
});

test("the rest is released once a return's failed refund is made good", async () => {
  const line = { ...(await shop.list(5000)), quantity: 2 };
  const order = await protectedOrder(shop, await market.buy([line]));
  const report = await order.report('damaged');
  await order.receive();
  await market.sandbox.faults({ failRequests: { path: '/v1/refunds', status: 400, count: 1 } });
  await report.seller('refund');
  expect(await shop.balance()).toBe(0);

  await shop.refund(order.purchase, { amount: 5000 });
  expect(await shop.balance()).toBe(4500);
});

test('a return that was closed by a refund from the order page waits if that fails', async () => {
  const order = await sell();
  await order.mark('delivered');
  const report = await order.report('damaged');
  await shop.refund(order.purchase, { amount: 10000 });
  await market.settle();
  expect((await report.read()).status).toBe('refunded');

  const { data } = await market.stripe.v1.refunds.list({ charge: await order.purchase.chargeId() });
  await market.sandbox.post(`/refunds/${data[0].id}/settle`, { outcome: 'failed' });
  await daysLater(market, 4);
  expect(await order.hold()).toMatchObject({ status: 'held', amount: 9000, waitsFor: 'refund' });
});

test('a free order that the marketplace funds is held, and cancelled if it never ships', async () => {
  await market.owner.post('/admin/coupons', {
    code: 'GIFT',
    percentOff: 100,
    fundedBy: 'platform',
  });
  const line = await shop.list(1000);
  const order = await protectedOrder(shop, await market.checkout([line], { couponCode: 'GIFT' }));
  expect(await order.hold()).toMatchObject({ status: 'held', amount: 900 });
  await daysLater(market, 7.1);
  await daysLater(market, 10.1);
  expect(await order.hold()).toMatchObject({ status: 'refunded', amount: 0 });
});

test('funds that were released after a backup are not refunded as overdue once it is restored', async () => {
  const [whole, refunded] = [await sell(), await sell()];
  const folder = await mkdtemp(join(tmpdir(), 'markethall-backup-'));
  const path = join(folder, 'market.zip');
  await market.settle();
  await backUpMarket(market, path);
  for (const order of [whole, refunded]) await order.receive();
  await market.settle();
  await shop.refund(refunded.purchase, { amount: 2500 });
  expect(await shop.balance()).toBe(15750);

  const { authSecret, sandbox } = market.settings;
  const { market: again } = await restoreMarket(path, { authSecret, sandbox });
  try {
    await again.reconcile();
    expect((await again.reconcile()).differences).toEqual([]);
    await again.expectLedgerToAgree();
    const own = `select amount::int from holds where seller_id = '${shop.id}' and released_at is not null order by id`;
    expect(await again.sql(own)).toEqual([{ amount: 9000 }, { amount: 6750 }]);
    expect(await again.balance(shop.account)).toBe(15750);
  } finally {
    await again.stop();
    await rm(folder, { recursive: true });
  }
});
