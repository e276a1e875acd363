import { expect, test } from '@jest/globals';
import { WEBHOOK_EVENT_TYPES } from '@markethall/shared';
import { useMarket } from '../../../../test/market';
import { makePicture } from '../../../../test/pictures';
import { useReceiver } from '../../../../test/webhook-receiver';
import { publish } from '../../../infra/events/publish';

const market = useMarket();
const receiver = useReceiver(market);

const about = (...topics) =>
  WEBHOOK_EVENT_TYPES.filter((type) => topics.includes(type.split('.')[0]));

test('each shop hears of its own part of a sale, and the owner of every part', async () => {
  const [first, second] = await market.shops(2);
  const [own, owners] = [
    await receiver.listen(first, ['order.paid']),
    await receiver.listen(null, ['order.paid']),
  ];
  const purchase = await market.buy([await first.list(4000), await second.list(3000)]);
  await purchase.refresh();

  expect(await own.take()).toMatchObject([
    { type: 'order.paid', sellerId: first.id, data: await first.sellerOrderOf(purchase) },
  ]);
  const totals = (await owners.take()).map(({ sellerId, data }) => [sellerId, data.total]);
  expect(Object.fromEntries(totals)).toEqual({ [first.id]: 4000, [second.id]: 3000 });
  await owners.send('DELETE');
});

test('an order is followed to the door, and one that is never paid is never heard of', async () => {
  const shop = await market.shop();
  await shop.post('/shipping-rates', { name: 'Post', amount: 500 });
  const inbox = await receiver.listen(shop, about('order'));
  const line = await shop.list(1000);
  await (await market.checkout([line])).cancel();
  const { id } = await shop.sellerOrderOf(await market.buy([line]));
  for (const status of ['shipped', 'delivered', 'delivered']) {
    await shop.post(`/orders/${id}/fulfilment`, { status });
  }
  expect((await inbox.take()).map(({ type, data }) => [type, data.fulfilment])).toEqual([
    ['order.paid', 'unfulfilled'],
    ['order.shipped', 'shipped'],
    ['order.delivered', 'delivered'],
  ]);
});

test('an order to be paid on pickup is placed, made ready, and called off', async () => {
  await market.owner.patch('/admin/settings', { allowsPayOnPickup: true });
  const shop = await market.shop();
  await shop.patch('', { takesPayOnPickup: true });
  await shop.post('/shipping-rates', {
    kind: 'pickup',
    name: 'At the shop',
    amount: 0,
    details: 'Mondays',
  });
  const inbox = await receiver.listen(shop, about('order'));
  const purchase = await market.checkout([await shop.list(1000)], { paymentMethod: 'on_pickup' });
  const { id } = await shop.sellerOrderOf(purchase);
  await shop.post(`/orders/${id}/fulfilment`, { status: 'ready_for_pickup' });
  await shop.post(`/orders/${id}/cancel`);
  expect(await inbox.types()).toEqual([
    'order.placed',
    'order.ready_for_pickup',
    'order.cancelled',
  ]);
});

test('refunds are told of, those made at Stripe too, and so is the cancellation', async () => {
  const shop = await market.shop();
  const purchase = await market.buy([await shop.list(1000)]);
  const inbox = await receiver.listen(shop, about('refund', 'order'));
  const refund = await shop.refund(purchase, { amount: 300 });
  expect(await inbox.take()).toMatchObject([
    { type: 'refund.created', data: { id: refund.id, status: 'pending', amount: 300 } },
    { type: 'refund.succeeded', data: refund },
  ]);

  const charge = await purchase.chargeId(shop.account);
  // It succeeds only once the commission has come back to pay for it.
  const { id } = await market.stripe.v1.refunds.create({ charge }, shop.account);
  expect(await inbox.types()).toEqual(['refund.created', 'order.cancelled', 'refund.succeeded']);
  await market.sandbox.post(`/refunds/${id}/settle`, { outcome: 'failed' });
  expect(await inbox.take()).toMatchObject([{ type: 'refund.failed', data: { amount: 700 } }]);
});

test('a dispute shows each shop its own share, and the owner all', async () => {
  const [first, second] = await market.shops(2);
  const purchase = await market.buy([await first.list(4000), await second.list(3000)]);
  const [own, owners] = [
    await receiver.listen(first, about('dispute')),
    await receiver.listen(null, about('dispute')),
  ];
  const { id } = await purchase.control('dispute');

  const [opened] = await own.take();
  expect(opened).toMatchObject({
    type: 'dispute.created',
    data: (await first.all('/disputes'))[0],
  });
  expect(opened.data.parts).toMatchObject([{ shop: { id: first.id }, burden: { amount: 4000 } }]);
  expect(await owners.take()).toMatchObject([{ sellerId: null, data: { parts: [{}, {}] } }]);

  await market.stripe.v1.disputes.update(id, {
    evidence: { uncategorized_text: 'Sent' },
    submit: true,
  });
  expect(await own.types()).toEqual(['dispute.updated']);
  await market.sandbox.post(`/disputes/${id}/close`, { outcome: 'won' });
  expect(await own.take()).toMatchObject([{ type: 'dispute.closed', data: { status: 'won' } }]);
  await owners.send('DELETE');
});

test("a subscription's life is told of", async () => {
  const [shop, buyer] = [await market.shop(), await market.person()];
  const inbox = await receiver.listen(shop, [...about('subscription'), 'order.paid']);
  await market.buy([await shop.list(900, { interval: 'month', kind: 'service' })], { buyer });
  expect(await inbox.take()).toMatchObject([
    { type: 'order.paid' },
    { type: 'subscription.created', data: { status: 'active', hasAccess: true } },
  ]);

  const [{ id, stripeSubscriptionId }] = await buyer.all('/subscriptions');
  const renew = (outcome) =>
    market.sandbox.post(`/subscriptions/${stripeSubscriptionId}/renew`, { outcome });
  await renew('paid');
  expect((await inbox.types()).sort()).toEqual(['order.paid', 'subscription.updated']);
  await renew('failed');
  expect(await inbox.types()).toEqual(['subscription.updated', 'subscription.payment_failed']);
  await shop.post(`/subscribers/${id}/cancel`, { at: 'now' });
  expect(await inbox.types()).toEqual(['subscription.ended']);
});

test('products are told of however they change, and not when nothing does', async () => {
  const shop = await market.shop();
  const inbox = await receiver.listen(shop, about('product'));
  const { product, variantId } = await shop.list(1000, { stock: 9 });
  expect(await inbox.take()).toMatchObject([{ type: 'product.created', data: product }]);

  const path = `/products/${product.id}`;
  await shop.patch(path, { title: product.title });
  await shop.patch(`/variants/${variantId}`, { stock: 8 });
  await shop.patch('', { name: 'Renamed' });
  expect(await inbox.types()).toEqual([]);

  await shop.patch(`/variants/${variantId}`, { price: 1100 });
  await shop.seller.upload(`${shop.path}${path}/images`, await makePicture());
  const suspension = { action: 'suspend', ids: [product.id], reason: 'Counterfeit' };
  await market.owner.post('/admin/moderation/products', suspension);
  await shop.send('DELETE', path);
  expect(await inbox.take()).toMatchObject([
    { type: 'product.updated', data: { variants: [{ price: 1100 }], images: [] } },
    { type: 'product.updated', data: { images: [{}] } },
    { type: 'product.updated', data: { approval: 'suspended' } },
    { type: 'product.archived', data: { status: 'archived' } },
  ]);

  const file = 'Title,SKU,Price\nBowl,B1,12\nCup,C1,8';
  await shop.import(file);
  await shop.import(file);
  await market.skipBacklog();
  expect(await inbox.types()).toEqual(['product.created', 'product.created']);
});

test("a product's new category is told of, whether its seller or the owner chose it", async () => {
  const shop = await market.shop();
  const { id } = (await shop.list(1000, { category: 'Pots' })).product;
  await shop.list(1000, { category: 'Table' });
  await shop.list(1000);
  const inbox = await receiver.listen(shop, ['product.updated']);
  const told = async () => (await inbox.take()).map(({ data }) => [data.id, data.category?.path]);
  const find = async (name) => (await market.owner.all(`/admin/categories?q=${name}`))[0].id;
  const pathOf = async (name) => `/admin/categories/${await find(name)}`;

  await shop.patch(`/products/${id}`, { category: 'Crockery > Cups' });
  expect(await told()).toEqual([[id, 'Crockery > Cups']]);
  await market.owner.patch(await pathOf('Crockery'), { name: 'China' });
  expect(await told()).toEqual([[id, 'China > Cups']]);
  await market.owner.post(`${await pathOf('Cups')}/merge`, { intoId: await find('Table') });
  expect(await told()).toEqual([[id, 'Table']]);
  await market.owner.call('DELETE', await pathOf('Table'));
  expect((await told()).map(([, path]) => path)).toEqual([undefined, undefined]);
});

test('stock is told of as it is edited, reserved and given back', async () => {
  const shop = await market.shop();
  const line = await shop.list(1000, { stock: 9, sku: 'MUG' });
  const inbox = await receiver.listen(shop, about('stock'));
  await shop.patch(`/variants/${line.variantId}`, { stock: 3 });
  await (await market.checkout([{ ...line, quantity: 3 }])).cancel();

  const events = await inbox.take();
  expect(events.map(({ type, data }) => [type, data.previousStock, data.stock])).toEqual([
    ['stock.changed', 9, 3],
    ['stock.low', 9, 3],
    ['stock.changed', 3, 0],
    ['stock.sold_out', 3, 0],
    ['stock.changed', 0, 3],
  ]);
  expect(events[2].data).toMatchObject({ productId: line.product.id, sku: 'MUG' });
});

test('an event goes down with the transaction that caused it', async () => {
  const shop = await market.shop();
  const { product } = await shop.list(1000);
  const inbox = await receiver.listen(shop);
  const failing = market.deps.db.transaction(async (tx) => {
    await publish(market.deps, tx, {
      type: 'product.updated',
      data: { productId: product.id, sellerId: shop.id },
    });
    throw new Error('Rolled back');
  });
  await expect(failing).rejects.toThrow('Rolled back');
  expect([await inbox.take(), await inbox.log()]).toEqual([[], []]);
});

test("a deleted account's details leave the log", async () => {
  const [shop, buyer] = [await market.shop(), await market.person()];
  const inbox = await receiver.listen(shop, ['order.paid']);
  const line = await shop.list(1000, { kind: 'digital' });
  await shop.refund(await market.buy([line], { buyer }), { amount: 1000 });
  await market.buy([line]);
  await inbox.settle();
  await buyer.post('/me/deletion', { email: buyer.email });
  expect(await inbox.log()).toHaveLength(1);
});
