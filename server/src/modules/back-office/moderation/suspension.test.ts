import { beforeAll, expect, test } from '@jest/globals';
import { eq } from 'drizzle-orm';
import { useMarket } from '../../../../test/market';
import { moderationSteps, reason } from '../../../../test/moderation';
import { unique } from '../../../../test/shop';
import { sellers } from '../../people/sellers/tables';

const market = useMarket({ withOutbox: true });
const { publicStatus, edit, lastMail, decide, person } = moderationSteps(market, () => shop);

let shop;

beforeAll(async () => {
  shop = await market.shop();
});

test("only the owner lifts a product's, and its open payment pages close", async () => {
  const line = await shop.list(1000, { stock: 1 });
  const { product } = line;
  const [open, other] = [
    await market.checkout([line]),
    await market.checkout([await shop.list(1000)]),
  ];
  await decide('products', 'suspend', [product]);
  expect([await open.status(), await other.status()]).toEqual(['expired', 'awaiting_payment']);
  expect(await shop.stockOf(line)).toBe(1);

  await shop.send('DELETE', `/products/${product.id}`);
  const suspended = { approval: 'suspended', approvalReason: reason };
  expect(await edit(product, { title: 'Innocent', status: 'active' })).toMatchObject(suspended);
  expect(await shop.post(`/products/${product.id}/duplicate`)).toMatchObject(suspended);
  expect((await decide('products', 'approve', [product])).status).toBe(409);

  await decide('products', 'reinstate', [product]);
  expect(await publicStatus(`/products/${product.id}`)).toBe(200);
});

test('a shop sells nothing, but ships, refunds and keeps its subscribers', async () => {
  const [rogue, buyer] = [await market.shop(), await person()];
  const line = await rogue.list(1000);
  const paid = await market.buy([line]);
  await market.buy([await rogue.list(1000, { interval: 'month' })], { buyer });
  const open = await market.checkout([line, await shop.list(1000)]);

  await decide('shops', 'suspend', [rogue]);
  expect(await open.status()).toBe('expired');
  expect(await publicStatus(`/shops/${rogue.id}`)).toBe(404);
  expect(await publicStatus(`/products/${line.product.id}`)).toBe(404);
  expect((await market.tryCheckout([line])).ok).toBe(false);
  expect(await buyer.all('/subscriptions')).toMatchObject([{ status: 'active' }]);
  await rogue.post(`/orders/${(await rogue.sellerOrderOf(paid)).id}/fulfilment`, {
    status: 'shipped',
  });
  expect(await rogue.refund(paid, { amount: 500, reason: 'other' })).toMatchObject({
    amount: 500,
  });

  await decide('shops', 'reinstate', [rogue]);
  expect((await market.tryCheckout([line])).ok).toBe(true);
});

test('a page that Stripe will not close keeps no other open', async () => {
  const line = await shop.list(1000);
  const [stuck, other] = [await market.checkout([line]), await market.checkout([line])];
  const [{ session }] = await market.sql(
    `select stripe_session_id as session from payments where order_id = '${stuck.orderId}'`,
  );
  const path = `/v1/checkout/sessions/${session}/expire`;
  await market.sandbox.faults({ failRequests: { path, status: 403, count: 1000 } });
  await decide('products', 'suspend', [line.product]);
  expect([await stuck.status(), await other.status()]).toEqual(['awaiting_payment', 'expired']);

  const [job] = await market.owner.all('/admin/jobs?state=failed');
  await market.sandbox.clearFaults();
  await market.owner.send('POST', `/admin/jobs/${job.id}/retry`, {});
  expect(await stuck.status()).toBe('expired');
});

test("a search's filters do not name a suspended shop", async () => {
  const rogue = await market.shop();
  const named = async () =>
    (await market.guest().get(`/search/facets?shop=${rogue.record.slug}`)).shops.map(
      ({ id }) => id,
    );
  expect(await named()).toContain(rogue.id);
  await decide('shops', 'suspend', [rogue]);
  expect(await named()).not.toContain(rogue.id);
});

test("a shop that closed with its owner's account cannot be reinstated", async () => {
  const [closed, other] = [await market.shop(), await market.shop()];
  const { product } = await closed.list(1000);
  await decide('shops', 'suspend', [closed, other]);
  await closed.seller.post('/me/deletion', { email: closed.seller.email });

  expect((await decide('shops', 'reinstate', [closed])).body.detail).toContain(
    'is permanently closed',
  );
  expect((await decide('shops', 'reinstate', [closed, other])).body).toEqual({ count: 1 });
  expect(await publicStatus(`/products/${product.id}`)).toBe(404);
});

test('a decision on several shops waits for a change to their ratings', async () => {
  const [first, second] = [await market.shop(), await market.shop()];
  const lockShop = (tx, id) => tx.update(sellers).set({ ratingCount: 0 }).where(eq(sellers.id, id));
  // This puts the first one's row behind the second's.
  await first.patch('', { name: unique('Renamed ') });
  let decision;
  await market.deps.db.transaction(async (tx) => {
    await lockShop(tx, first.id);
    decision = decide('shops', 'suspend', [second, first]);
    await market.untilBlocked();
    await lockShop(tx, second.id);
  });
  expect((await decision).body).toEqual({ count: 2 });
});

test('a person is signed out and told why, and the owner cannot be', async () => {
  const buyer = await person();
  await market.buy([await shop.list(1000)], { buyer });
  await market.checkout([await shop.list(1000)], { buyer });
  const find = ({ email }) => market.owner.all(`/admin/people?q=${email.toUpperCase()}`);
  expect(await find(buyer)).toMatchObject([{ orderCount: 1, shops: [] }]);
  expect(await find(shop.seller)).toMatchObject([{ orderCount: 0, shops: [{ id: shop.id }] }]);

  await market.owner.post(`/admin/people/${buyer.id}/suspend`, { reason });
  expect((await buyer.send('GET', '/orders')).status).toBe(401);
  await expect(market.signIn(buyer.email)).rejects.toThrow();
  expect((await lastMail(buyer)).text).toContain(reason);
  expect(await market.owner.all('/admin/people?status=suspended')).toMatchObject([
    { id: buyer.id, suspensionReason: reason },
  ]);
  await market.owner.post(`/admin/people/${buyer.id}/reinstate`);
  await market.signIn(buyer.email);

  const [{ id }] = await find(market.owner);
  const refusal = await market.owner.send('POST', `/admin/people/${id}/suspend`, { reason });
  expect(refusal.body.detail).toContain('can’t be suspended');
});
