import { afterEach, beforeAll, expect, test } from '@jest/globals';
import { useMarket } from '../../../../../test/market';

const market = useMarket();

beforeAll(() => market.owner.patch('/admin/settings', { allowsBankTransfer: true }));
afterEach(() => market.expectLedgerToAgree());

const paymentsOf = ({ orderId }) =>
  market.sql(`select provider, flow, currency from payments where order_id = '${orderId}'`);

/** Leaves a shop owing a tenth of this amount. */
async function sellOffline(shop, price) {
  await shop.patch('', { bankDetails: 'Account 1' });
  const purchase = await market.checkout([await shop.list(price)], {
    paymentMethod: 'bank_transfer',
  });
  await shop.post(`/orders/${(await shop.sellerOrderOf(purchase)).id}/mark-paid`);
  return purchase;
}

test('a payment stores its provider, flow and currency, and the order shows the flow', async () => {
  const [a, b] = [await market.shop(), await market.shop()];
  const purchases = [
    await market.buy([await a.list(1000)]),
    await market.buy([await a.list(1000), await b.list(1000)]),
    await sellOffline(a, 1000),
  ];

  expect((await Promise.all(purchases.map(paymentsOf))).flat()).toEqual([
    { provider: 'stripe', flow: 'direct', currency: 'usd' },
    { provider: 'stripe', flow: 'platform', currency: 'usd' },
    { provider: 'manual', flow: 'offline', currency: 'usd' },
  ]);
  const sellerOrders = await Promise.all(purchases.map((purchase) => a.sellerOrderOf(purchase)));
  expect(sellerOrders.map(({ payment }) => payment.flow)).toEqual([
    'direct',
    'platform',
    'offline',
  ]);
});

test('a refund stores what it returns of each line', async () => {
  const shop = await market.shop();
  await shop.post('/shipping-rates', { name: 'Post', amount: 500 });
  await shop.post('/tax-rates', { country: 'US', percent: 10, inclusive: false, onShipping: true });
  await shop.post('/coupons', { code: 'TENTH', percentOff: 10 });
  const purchase = await market.buy([{ ...(await shop.list(2000)), quantity: 2 }], {
    couponCode: 'TENTH',
  });
  const [{ id: itemId }] = (await shop.sellerOrderOf(purchase)).items;
  async function linesOf(request) {
    const { id } = await shop.refund(purchase, request);
    const [{ amount_lines: lines }] = await market.sql(`select * from refunds where id = '${id}'`);
    return Object.fromEntries(lines.map(({ type, amount }) => [type, amount]));
  }

  expect(await linesOf({ shipping: true })).toEqual({ shipping: 500, tax: 50 });
  expect(await linesOf({ lines: [{ itemId, quantity: 1 }] })).toEqual({
    goods: 2000,
    discount: 200,
    tax: 180,
    commission: 180,
  });
  expect(await linesOf({ amount: 990 })).toEqual({
    goods: 1000,
    discount: 100,
    tax: 90,
    commission: 90,
  });
});

test('reconciliation reports a debt that the ledger does not explain', async () => {
  const shop = await market.shop();
  await sellOffline(shop, 5000);
  const change = (amount) =>
    market.sql(`update open_debts set amount = amount + ${amount} where seller_id = '${shop.id}'`);

  await change(-600);
  const { differences } = await market.reconcile();
  await change(600);
  expect(differences).toMatchObject([
    {
      subject: 'debt',
      shop: { id: shop.id },
      message:
        'This shop’s debt is recorded as −$1.00, but the ledger shows that it should be $5.00.',
    },
  ]);
  expect((await market.reconcile()).differences).toEqual([]);
});
