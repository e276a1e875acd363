import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { DAY } from '../../../infra/time';

const market = useMarket();
const BY_TRANSFER = { paymentMethod: 'bank_transfer' };
let shop;
let line;

beforeEach(async () => {
  await market.owner.patch('/admin/settings', {
    allowsPayOnPickup: true,
    allowsBankTransfer: true,
  });
  shop = await market.shop();
  await shop.patch('', { takesPayOnPickup: true, bankDetails: 'Account 12345' });
  line = await shop.list(10_000, { stock: 3 });
});
afterEach(() => market.expectLedgerToAgree());

async function act(verb, body?) {
  const [{ id }] = await shop.all('/orders');
  return (await shop.send('POST', `/orders/${id}/${verb}`, body)).body;
}
const owed = async () => (await shop.get('/earnings')).owed;

test('a way of paying is offered only if the owner, every shop and the delivery allow it', async () => {
  const methods = async (lines, options?) => (await market.quote(lines, options)).paymentMethods;
  await shop.post('/shipping-rates', { name: 'Post', amount: 0 });
  const pickup = await shop.post('/shipping-rates', {
    kind: 'pickup',
    name: 'Here',
    details: 'Noon',
    amount: 0,
  });
  const pickedUp = { shippingRateIds: [pickup.id] };

  expect(await methods([line])).toEqual(['stripe', 'bank_transfer']);
  expect(await methods([line], pickedUp)).toEqual(['stripe', 'on_pickup', 'bank_transfer']);
  expect(await methods([line, await (await market.shop()).list(1000)], pickedUp)).toEqual([
    'stripe',
  ]);
  await market.owner.patch('/admin/settings', {
    allowsPayOnPickup: false,
    allowsBankTransfer: false,
  });
  expect(await methods([line], pickedUp)).toEqual(['stripe']);
  expect((await market.tryCheckout([line], BY_TRANSFER)).body.errors[0].path).toBe('paymentMethod');
});

test('a bank transfer is placed at once, earns nothing until it is marked paid, and then is a debt', async () => {
  const buyer = market.guest();
  await buyer.addToCart(line);
  const purchase = await market.checkout(undefined, { buyer, ...BY_TRANSFER });
  expect([purchase.url, (await buyer.get('/cart')).items]).toEqual([null, []]);
  expect(await purchase.refresh()).toMatchObject({
    status: 'awaiting_payment',
    paymentUrl: null,
    sellerOrders: [{ payment: { bankDetails: 'Account 12345', dueAt: expect.any(String) } }],
  });
  expect((await act('fulfilment', { status: 'shipped' })).detail).toBe(
    'Mark this order as paid before you fulfil it.',
  );
  expect((await shop.get('/earnings')).net).toBe(0);

  await Promise.all([act('mark-paid'), act('mark-paid')]);
  expect(await purchase.status()).toBe('paid');
  expect(await shop.get('/earnings')).toMatchObject({ net: 9000, commission: 1000, owed: 1000 });
  expect((await act('cancel')).code).toBe('step_not_possible');
});

test('a coupon that the platform funds can be used only through Stripe', async () => {
  await market.owner.post('/admin/coupons', { code: 'GIFT', percentOff: 30, fundedBy: 'platform' });
  expect(
    (await market.tryCheckout([line], { ...BY_TRANSFER, couponCode: 'GIFT' })).body.errors[0].path,
  ).toBe('paymentMethod');
});

test('a pickup is made ready before it is paid', async () => {
  await shop.post('/shipping-rates', { kind: 'pickup', name: 'Here', details: 'Noon', amount: 0 });
  await market.checkout([line], { paymentMethod: 'on_pickup', shippingAddress: undefined });
  await act('fulfilment', { status: 'ready_for_pickup' });
  await act('mark-paid');
  const { timeline } = await act('fulfilment', { status: 'delivered' });
  expect(timeline.map(({ type }) => type)).toEqual([
    'placed',
    'ready_for_pickup',
    'paid',
    'delivered',
  ]);
});

test('one that is not paid is cancelled by either side, or lapses, and restocks', async () => {
  const buyer = await market.person();
  const place = () => market.checkout([line], { buyer, ...BY_TRANSFER });
  const [lapsing, byBuyer, bySeller] = [await place(), await place(), await place()];
  await act('cancel');
  await byBuyer.cancel();
  expect([await bySeller.status(), await byBuyer.status(), await shop.stockOf(line)]).toEqual([
    'cancelled',
    'cancelled',
    2,
  ]);
  expect((await act('mark-paid')).detail).toBe('This order has been cancelled.');

  await market.sql(
    `update payments set created_at = created_at - interval '14 days' where order_id = '${lapsing.orderId}'`,
  );
  await market.runLater('checkout.sweep', 14 * DAY + 1000);
  expect([await lapsing.status(), await shop.stockOf(line)]).toEqual(['expired', 3]);
  expect(await buyer.all('/orders')).toHaveLength(3);
});

test("a seller cannot mark or cancel what is Stripe's to say", async () => {
  await market.buy([line]);
  expect([(await act('mark-paid')).code, (await act('cancel')).code]).toEqual([
    'step_not_possible',
    'step_not_possible',
  ]);
});

describe('a debt of 10.00', () => {
  beforeEach(async () => {
    await market.checkout([line], BY_TRANSFER);
    await act('mark-paid');
  });

  test('is kept back from the next sales, direct or mixed, as far as each can bear', async () => {
    await market.buy([await shop.list(500)]);
    expect([await shop.balance(), await owed()]).toEqual([0, 550]);
    await market.buy([await shop.list(2000), await (await market.shop()).list(1000)]);
    expect([await shop.balance(), await owed()]).toEqual([1250, 0]);
    expect((await shop.all('/orders')).map(({ withheld }) => withheld)).toEqual([550, 450, 0]);
  });

  test('is kept back once from sales that race', async () => {
    const small = await shop.list(2000);
    await Promise.all(Array.from({ length: 5 }, () => market.buy([small])));
    expect([await shop.balance(), await owed()]).toEqual([8000, 0]);
  });

  test('shrinks when the seller hands money back and records that', async () => {
    expect(await act('refunds', { amount: 4000 })).toMatchObject({
      status: 'succeeded',
      commission: 400,
    });
    expect(await shop.standing()).toEqual({ balance: 0, net: 5400, owed: 600 });
  });

  test.each([
    ['direct', 'direct'],
    ['direct', 'mixed'],
    ['mixed', 'direct'],
    ['mixed', 'mixed'],
  ])(
    'is not claimed by an idle %s checkout, but repaid once by the next %s sale',
    async (...kinds) => {
      const [own, others] = [await shop.list(2000), await (await market.shop()).list(1000)];
      const [first, second] = kinds.map((kind) => (kind === 'direct' ? [own] : [own, others]));
      const idle = await market.checkout(first);
      await market.buy(second);
      expect([await shop.balance(), await owed()]).toEqual([800, 0]);
      await idle.pay();
      expect(await shop.balance()).toBe(2600);
      expect(await shop.get('/earnings')).toMatchObject({ owed: 0, due: 0 });
    },
  );

  test('is not lost with a checkout that is never paid', async () => {
    const small = await shop.list(2000);
    await (await market.checkout([small])).cancel();
    expect(await owed()).toBe(1000);
    await market.buy([small]);
    expect([await shop.balance(), await owed()]).toEqual([800, 0]);
  });
});
