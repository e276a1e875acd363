import { beforeEach, expect, test } from '@jest/globals';
import { api } from '@markethall/shared';
import { useMarket } from '../../../../test/market';
import { ADDRESS } from '../../../../test/purchase';
import { join } from '../../../../test/team';

const market = useMarket();
let post;
let counter;
let purchase;

beforeEach(async () => {
  [post, counter] = await market.shops(2);
  await counter.post('/shipping-rates', {
    kind: 'pickup',
    name: 'Counter',
    details: 'Mornings',
    amount: 0,
  });
  purchase = await market.buy([
    await post.list(4000, { title: 'Parcel' }),
    await counter.list(3000, { title: 'Cake' }),
  ]);
});

async function step(shop, body) {
  const [{ id }] = await shop.all('/orders');
  return (await shop.send('POST', `/orders/${id}/fulfilment`, body)).body;
}
const timelines = async () =>
  (await purchase.order()).sellerOrders.map(({ timeline }) => timeline.map(({ type }) => type));

test('each seller sees only their own part, and an address only if they ship', async () => {
  expect(await post.all('/orders')).toMatchObject([
    { total: 4000, items: [{ title: 'Parcel' }], shippingAddress: ADDRESS },
  ]);
  expect(await counter.all('/orders')).toMatchObject([
    { total: 3000, items: [{ title: 'Cake' }], shippingAddress: null },
  ]);
});

test('the buyer follows each shop on its own timeline', async () => {
  await step(post, { status: 'shipped', carrier: 'UPS', trackingNumber: '1Z' });
  expect(await timelines()).toEqual([
    ['placed', 'paid', 'shipped'],
    ['placed', 'paid'],
  ]);
  expect(await post.all('/orders?fulfilment=unfulfilled')).toEqual([]);
  expect(await counter.all('/orders?fulfilment=unfulfilled')).toHaveLength(1);

  await step(counter, { status: 'ready_for_pickup' });
  for (const shop of [post, counter]) await step(shop, { status: 'delivered' });
  expect(await timelines()).toEqual([
    ['placed', 'paid', 'shipped', 'delivered'],
    ['placed', 'paid', 'ready_for_pickup', 'delivered'],
  ]);
  expect((await purchase.order()).sellerOrders[0].tracking).toEqual({
    carrier: 'UPS',
    number: '1Z',
    url: null,
  });
});

test('tracking can be corrected without shipping twice', async () => {
  const first = await step(post, { status: 'shipped', trackingNumber: 'typo' });
  const second = await step(post, {
    status: 'shipped',
    trackingNumber: '1Z',
    trackingUrl: 'https://example.com/1Z',
  });
  expect(second).toMatchObject({
    timeline: first.timeline,
    tracking: { number: '1Z', url: 'https://example.com/1Z' },
  });
});

test('a step that makes no sense is refused, as is a link that is not a web address', async () => {
  expect((await step(post, { status: 'ready_for_pickup' })).code).toBe('step_not_possible');
  expect((await step(counter, { status: 'shipped' })).code).toBe('step_not_possible');
  expect(
    (await step(post, { status: 'shipped', trackingUrl: 'javascript:alert(1)' })).errors[0].path,
  ).toBe('trackingUrl');
  await step(post, { status: 'delivered' });
  expect((await step(post, { status: 'shipped' })).detail).toBe(
    'This order has already been delivered.',
  );
});

test('whoever only does the fulfilment is told no earnings, by any route that is open to them', async () => {
  await post.refund(purchase, { amount: 1000 });
  const { id } = await post.sellerOrderOf(purchase);
  const reads = Object.entries(api)
    .filter(([name, { role }]) => role === 'fulfilment' && name.startsWith('GET /sellers'))
    .map(([name]) => name.slice(4).replace(':sellerId', post.id).replace(':sellerOrderId', id))
    .filter((path) => !path.includes(':'));

  async function earningsToldTo(caller) {
    const answers = [
      await caller.post(`${post.path}/orders/${id}/fulfilment`, { status: 'shipped' }),
    ];
    for (const path of reads) answers.push((await caller.send('GET', path)).body);
    const earnings = /"(commission|sellerShare|sellerPart|platformFunded|withheld)":\d+/g;
    return JSON.stringify(answers).match(earnings) ?? [];
  }
  const ofOrder = ['"commission":400', '"sellerShare":3600', '"platformFunded":0', '"withheld":0'];
  const ofRefund = ['"sellerPart":900', '"commission":100', '"platformFunded":0'];
  const program = market.program(await post.post('/api-keys', { name: 'Books' }));

  for (const caller of [post.seller, await join(post, 'manager'), program]) {
    expect(await earningsToldTo(caller)).toEqual([...ofOrder, ...ofOrder, ...ofOrder, ...ofRefund]);
  }
  const packer = await join(post, 'fulfilment');
  expect(await earningsToldTo(packer)).toEqual([]);
  expect(await packer.get(`${post.path}/orders/${id}`)).toMatchObject({
    total: 4000,
    refunded: 1000,
  });
});
