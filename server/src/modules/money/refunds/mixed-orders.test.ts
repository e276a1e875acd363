import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { unique } from '../../../../test/shop';
import { after, DAY, MINUTE } from '../../../infra/time';

const market = useMarket();
let a;
let b;
let lines;

beforeEach(async () => {
  [a, b] = await market.shops(2);
  lines = [await a.list(4000), await b.list(3000)];
});
afterEach(() => market.expectLedgerToAgree());

const balances = async () => [await a.balance(), await b.balance()];

test("a refund reverses that seller's transfer alone, and stops at their part", async () => {
  const purchase = await market.buy(lines);
  expect((await a.refund(purchase, { amount: 4001 })).detail).toBe(
    'The refund can’t be more than the $40.00 remaining on this order.',
  );
  await a.refund(purchase, { amount: 1000 });
  expect(await balances()).toEqual([2700, 2700]);
  expect(await a.all('/transfers')).toMatchObject([
    { kind: 'reversal', amount: 900, status: 'sent' },
    { kind: 'transfer' },
  ]);
});

test('a reversal whose answer is lost is made once', async () => {
  const purchase = await market.buy(lines);
  const [transfer] = (
    await market.stripe.v1.transfers.list({ destination: a.record.stripeAccountId })
  ).data;
  await market.sandbox.faults({
    loseResponses: { path: `/v1/transfers/${transfer.id}/reversals`, count: 3 },
  });
  await a.refund(purchase, { amount: 1000 });
  await market.settle();
  await market.retryJobs();
  expect(await balances()).toEqual([2700, 2700]);
});

describe('a refund that overtakes its transfer', () => {
  test('makes it smaller, if it certainly has not gone', async () => {
    await market.sandbox.faults({ failRequests: { path: '/v1/transfers', status: 400, count: 2 } });
    const purchase = await market.buy(lines);
    await a.refund(purchase, { amount: 1000 });
    await b.refund(purchase, { amount: 3000 });
    await market.settle();
    await market.runLater('settlement.sweep-transfers', 2 * MINUTE);
    expect(await balances()).toEqual([2700, 0]);
    expect([await a.all('/transfers'), await b.all('/transfers')]).toMatchObject([
      [{ amount: 2700 }],
      [],
    ]);
  });

  test('waits, if it may have gone', async () => {
    await market.sandbox.faults({ loseResponses: { path: '/v1/transfers', count: 6 } });
    const purchase = await market.buy(lines);
    await a.refund(purchase, { amount: 1000 });
    await market.settle();
    await market.retryJobs();
    expect(await balances()).toEqual([2700, 2700]);
  });
});

test("what a seller's balance cannot give back is a debt, which their next sale pays", async () => {
  const purchase = await market.buy(lines);
  await a.payOut();
  await market.buy([await a.list(1000)]);
  await a.refund(purchase, { amount: 4000 });
  expect(await a.standing()).toEqual({ balance: 0, net: 900, owed: 2700 });
  expect(await market.owner.all(`/admin/sellers?q=${a.record.name}`)).toMatchObject([
    { owed: 2700 },
  ]);

  await market.buy([await a.list(5000)]);
  expect(await a.standing()).toEqual({ balance: 1800, net: 5400, owed: 0 });
});

describe('if Stripe does not let a reversal draw on pending funds', () => {
  beforeEach(async () => {
    const purchase = await market.buy(lines);
    await market.sandbox.faults({ reversalsNeedAvailableFunds: true });
    await a.refund(purchase, { amount: 1000 });
    expect(await a.standing()).toEqual({ balance: 3600, net: 2700, owed: 900 });
  });
  afterEach(() => market.sandbox.setClock(null));

  async function clearFunds() {
    await market.sandbox.setClock(after(new Date(), 3 * DAY));
    await market.runLater('settlement.sweep-transfers', 2 * MINUTE);
  }

  test('it goes through once they are available', async () => {
    await clearFunds();
    expect(await a.standing()).toEqual({ balance: 2700, net: 2700, owed: 0 });
  });

  test('it takes only what a sale has not repaid in the meantime', async () => {
    await market.buy([await a.list(500)]);
    expect(await a.standing()).toEqual({ balance: 3600, net: 3150, owed: 450 });
    await clearFunds();
    expect(await a.standing()).toEqual({ balance: 3150, net: 3150, owed: 0 });
  });
});

test('a refund takes back what the platform had funded of a coupon', async () => {
  const { code } = await market.owner.post('/admin/coupons', {
    code: unique('P'),
    percentOff: 5,
    fundedBy: 'platform',
  });
  const purchase = await market.buy(lines, { couponCode: code });
  expect(await a.refund(purchase, { amount: 1900 })).toMatchObject({
    sellerPart: 1800,
    commission: 200,
    platformFunded: 100,
  });
  expect(await balances()).toEqual([1800, 2700]);
});

describe("a refund made in Stripe's dashboard", () => {
  const refundAtStripe = async (purchase, amount) =>
    market.stripe.v1.refunds.create({ charge: await purchase.chargeId(), amount });

  test('is shared by what is left of each seller order', async () => {
    const purchase = await market.buy(lines);
    await a.refund(purchase, { amount: 3000 });
    await refundAtStripe(purchase, 2000);
    expect(await balances()).toEqual([450, 1350]);
    expect((await purchase.order()).sellerOrders.map(({ refunded }) => refunded)).toEqual([
      3500, 1500,
    ]);
    expect(
      (await b.get(`/orders/${(await b.sellerOrderOf(purchase)).id}/refunds`)).data,
    ).toMatchObject([{ madeBy: 'stripe', commission: 150 }]);
  });

  test('is not shared around a refund of ours that Stripe never took', async () => {
    const purchase = await market.buy(lines);
    await market.sandbox.faults({ failRequests: { path: '/v1/refunds', status: 429, count: 1 } });
    await a.refund(purchase, { amount: 4000 });
    await refundAtStripe(purchase, 7000);
    for (const shop of [a, b])
      expect(await shop.standing()).toEqual({ balance: 0, net: 0, owed: 0 });
  });

  test.each([3600, 1000])(
    'with %i of the transfer reversed there too is borne once',
    async (amount) => {
      const purchase = await market.buy(lines);
      const [{ id }] = (
        await market.stripe.v1.transfers.list({ destination: a.record.stripeAccountId })
      ).data;
      await market.stripe.v1.transfers.createReversal(id, { amount });
      await refundAtStripe(purchase, 7000);
      expect(await a.standing()).toEqual({ balance: 0, net: 0, owed: 0 });
    },
  );

  test('with the application fee refunded there too gives the commission back once', async () => {
    const charge = await (await market.buy([lines[0]])).chargeId(a.account);
    const [fee] = (await market.stripe.v1.applicationFees.list({ charge })).data;
    await market.stripe.v1.applicationFees.createRefund(fee.id, { amount: 100 });
    await market.stripe.v1.refunds.create({ charge, amount: 1000 }, a.account);
    expect(await a.standing()).toEqual({ balance: 2700, net: 2700, owed: 0 });
  });

  test('counts once, even if it is heard of before the sale', async () => {
    const purchase = await market.checkout(lines);
    await market.sandbox.faults({ webhooks: 'hold' });
    await purchase.pay();
    await refundAtStripe(purchase, 700);
    await market.sandbox.release({ reverse: true, copies: 2 });
    expect(await balances()).toEqual([3240, 2430]);
  });
});
