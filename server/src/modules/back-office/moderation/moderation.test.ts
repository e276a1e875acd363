import { beforeAll, describe, expect, test } from '@jest/globals';
import { eq } from 'drizzle-orm';
import { useMarket } from '../../../../test/market';
import { makePicture } from '../../../../test/pictures';
import { unique } from '../../../../test/shop';
import { newPerson } from '../../../../test/team';
import { changeProduct } from '../../catalogue/products/change-product';
import { lockProduct } from '../../catalogue/products/lock-products';
import { mergeProduct } from '../../catalogue/products/merge-product';
import { saveProducts } from '../../catalogue/products/save-products';
import { sellers } from '../../people/sellers/tables';
import { personalData } from './personal-data';

const market = useMarket({ withOutbox: true });
const reason = 'Not for this market.';
let shop;

const setSettings = (settings) => market.owner.patch('/admin/settings', settings);
const publicStatus = async (path) => (await market.guest().send('GET', path)).status;
const own = ({ id }) => shop.get(`/products/${id}`);
const edit = ({ id }, change) => shop.patch(`/products/${id}`, change);
const listed = async (more?) => (await shop.list(1000, more)).product;
const lastMail = async ({ email }) => (await market.mailTo(email)).at(-1);

function decide(what, action, things, more = {}) {
  const needsReason = action === 'decline' || action === 'suspend';
  const body = { action, ids: things.map(({ id }) => id), ...(needsReason && { reason }), ...more };
  return market.owner.send('POST', `/admin/moderation/${what}`, body);
}

async function decided(action) {
  const product = await listed();
  expect((await decide('products', action, [product])).body).toEqual({ count: 1 });
  return product;
}

const person = () => newPerson(market);

beforeAll(async () => {
  shop = await market.shop();
});

test('a shop waits, is declined with a reason, asks again and is approved', async () => {
  await setSettings({ approvesShops: true });
  const applicant = await market.shop();
  await setSettings({ approvesShops: false });
  const line = await applicant.list(1000);
  expect(await market.owner.all('/admin/sellers?approval=pending')).toMatchObject([
    { id: applicant.id },
  ]);
  expect(await publicStatus(`/shops/${applicant.id}`)).toBe(404);
  expect((await market.tryCheckout([line])).ok).toBe(false);
  expect((await applicant.send('POST', '/approval-request')).status).toBe(409);

  const unexplained = await decide('shops', 'decline', [applicant], { reason: ' ' });
  expect(unexplained.body.errors).toMatchObject([{ path: 'reason' }]);
  expect((await decide('shops', 'decline', [applicant, shop])).body).toEqual({ count: 1 });
  expect(await applicant.get()).toMatchObject({ approval: 'declined', approvalReason: reason });
  expect((await lastMail(applicant.seller)).text).toContain(reason);

  expect(await applicant.post('/approval-request')).toEqual({ approval: 'pending' });
  const twice = await Promise.all([1, 2].map(() => decide('shops', 'approve', [applicant])));
  expect(twice.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect(await publicStatus(`/shops/${applicant.id}`)).toBe(200);
  const mails = await market.mailTo(applicant.seller.email);
  expect(mails.filter(({ subject }) => subject.endsWith('has been approved'))).toHaveLength(1);
});

describe('where products need approval', () => {
  beforeAll(() => setSettings({ approvesProducts: true }));

  test('a product is on sale only once approved, and its copy waits', async () => {
    const product = await listed();
    expect(product.approval).toBe('pending');
    expect(await publicStatus(`/products/${product.id}`)).toBe(404);
    await decide('products', 'approve', [product]);
    expect(await publicStatus(`/products/${product.id}`)).toBe(200);

    await market.sql(
      `update products set rating_count = 1, rating_sum = 5 where id = '${product.id}'`,
    );
    const copy = await shop.post(`/products/${product.id}/duplicate`);
    expect(copy).toMatchObject({ approval: 'pending', rating: null });
  });

  test('a change of title, description or pictures waits, and one of price or stock does not', async () => {
    const product = await decided('approve');
    const path = `${shop.path}/products/${product.id}/images`;
    const variants = [{ id: product.variants[0].id, price: 1200, stock: 3 }];
    expect((await edit(product, { title: product.title, variants })).approval).toBe('approved');

    const changes = [
      () => edit(product, { title: 'Another thing' }),
      () => edit(product, { description: 'Other words' }),
      async () => shop.seller.upload(path, await makePicture()),
      async () => shop.seller.call('DELETE', `${path}/${(await own(product)).images[0].id}`),
    ];
    for (const change of changes) {
      await change();
      expect((await own(product)).approval).toBe('pending');
      await decide('products', 'approve', [product]);
    }
  });

  test('a declined product waits again once it is edited, but not for its stock', async () => {
    const product = await decided('decline');
    const variantPath = `/variants/${product.variants[0].id}`;
    await shop.patch(variantPath, { stock: 9 });
    await shop.patch('', { name: unique('Renamed ') });
    await market.settle();
    expect(await shop.all('/products?approval=declined')).toMatchObject([
      { id: product.id, approvalReason: reason },
    ]);

    await shop.patch(variantPath, { price: 900 });
    expect(await own(product)).toMatchObject({ approval: 'pending', approvalReason: null });
  });

  test('the owner does not approve a change that they have not seen', async () => {
    const product = await listed();
    const { updatedAt } = await edit(product, { title: 'Something else' });
    const approve = (unchangedSince) =>
      decide('products', 'approve', [product], { unchangedSince });
    expect((await approve(product.updatedAt)).body.code).toBe('step_not_possible');
    expect((await approve(updatedAt)).body).toEqual({ count: 1 });
  });

  test('a save that is under way does not overwrite a decision', async () => {
    const { deps } = market;
    const product = await listed();
    const key = { sellerId: shop.id, productId: product.id };
    let later;
    await deps.db.transaction(async (tx) => {
      const stored = await lockProduct(tx, key);
      const suspension = decide('products', 'suspend', [product]);
      await market.untilBlocked(1);
      later = Promise.all([suspension, changeProduct(deps, key, { title: 'Second' })]);
      await market.untilBlocked(2);
      await saveProducts(deps, tx, shop.id, [mergeProduct(deps, stored, { title: 'First' })]);
    });
    await later;
    expect(await own(product)).toMatchObject({ title: 'Second', approval: 'suspended' });
  });

  test('an import is approved in one go with one mail, and importing again lifts no suspension', async () => {
    const importer = await market.shop();
    const rows = Array.from({ length: 12 }, (_, n) => `Cup ${n},C${n},5,Plain`);
    const file = ['Name,SKU,Price,Description', ...rows].join('\n');
    const approvals = async () => (await importer.products()).map(({ approval }) => approval);
    await importer.import(file);
    await market.skipBacklog();
    await importer.list(1000, { status: 'draft' });

    const queue = await market.owner.all(`/admin/moderation/products?shopId=${importer.id}`, 5);
    expect(queue).toHaveLength(12);
    const [backlog] = await market.owner.all('/admin/moderation/backlogs');
    expect(backlog).toMatchObject({ shop: { id: importer.id }, count: 12 });
    const path = `/admin/moderation/backlogs/${importer.id}/approve`;
    expect(await market.owner.post(path, { unchangedSince: backlog.updatedAt })).toEqual({
      count: 12,
    });
    const mails = await market.mailTo(importer.seller.email);
    expect(mails.filter(({ subject }) => subject.includes('approved'))).toMatchObject([
      { subject: expect.stringContaining('12 products'), text: expect.stringContaining('2 more') },
    ]);

    await importer.import(await importer.export());
    expect(await approvals()).toEqual([...Array(12).fill('approved'), 'pending']);
    await decide('products', 'suspend', [queue.at(-1)]);
    await importer.import(file.replace(/(C[01],5),Plain/g, '$1,Glazed').replace('C2,5', 'C2,6'));
    await market.skipBacklog();
    expect((await approvals()).slice(0, 3)).toEqual(['suspended', 'pending', 'approved']);
  });

  test('switching approval off frees what comes later, and leaves the queue to the owner', async () => {
    const [waiting, declined] = [await listed(), await decided('decline')];
    await setSettings({ approvesProducts: false });
    expect((await listed()).approval).toBe('approved');
    expect((await edit(waiting, { title: 'Still waiting' })).approval).toBe('pending');
    expect((await shop.post(`/products/${declined.id}/duplicate`)).approval).toBe('pending');
  });
});

describe('suspension', () => {
  beforeAll(() => setSettings({ approvesProducts: false }));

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
    const lockShop = (tx, id) =>
      tx.update(sellers).set({ ratingCount: 0 }).where(eq(sellers.id, id));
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
});

describe('reports', () => {
  const report = (reporter, kind, { id }, more = {}) =>
    reporter.send('POST', '/reports', { kind, id, reason: 'spam', ...more });
  const rule = ({ id }, body) => market.owner.send('POST', `/admin/moderation/reports/${id}`, body);
  const caseOf = async ({ id }, status = 'open') =>
    (await market.owner.all(`/admin/moderation/reports?status=${status}`, 1)).find(
      (one) => one.id === id,
    );

  test('each person reports a product once, and the owner can undo each decision', async () => {
    const [product, first, second] = [await listed(), await person(), await person()];
    expect((await report(first, 'product', await listed({ status: 'draft' }))).status).toBe(404);
    expect(
      (await report(first, 'product', product, { reason: 'other' })).body.errors,
    ).toMatchObject([{ path: 'details' }]);
    const twice = await Promise.all([1, 2].map(() => report(first, 'product', product)));
    expect(twice.map(({ status }) => status).sort()).toEqual([201, 409]);

    await rule(product, { action: 'dismiss' });
    await report(first, 'product', product);
    expect(await caseOf(product)).toBeUndefined();
    await report(second, 'product', product, { details: 'Seen elsewhere' });
    expect(await caseOf(product)).toMatchObject({
      review: null,
      reportCount: 2,
      reports: [{ details: 'Seen elsewhere' }, { reporter: { email: first.email } }],
    });

    expect((await rule(product, { action: 'hide' })).status).toBe(422);
    await rule(product, { action: 'suspend', reason });
    expect((await caseOf(product, 'upheld')).product.approval).toBe('suspended');
    expect((await rule(product, { action: 'dismiss' })).status).toBe(409);
    await rule(product, { action: 'undo' });
    expect((await caseOf(product)).product.approval).toBe('approved');
    await decide('products', 'suspend', [product]);
    expect(await caseOf(product)).toBeUndefined();
  });

  test('a hidden review leaves the rating, and a removed one leaves the queue', async () => {
    const line = await shop.list(1000, { kind: 'service' });
    const { buyer, orderId, token } = await market.buy([line]);
    const path = `/orders/${orderId}/reviews/${line.product.id}`;
    const { review } = await buyer.call('PUT', path, { stars: 1, text: 'Buy elsewhere' }, token);
    await report(shop.seller, 'review', review);
    expect((await caseOf(review)).review).toMatchObject({ stars: 1, text: 'Buy elsewhere' });

    await rule(review, { action: 'hide' });
    expect(await own(line.product)).toMatchObject({ rating: null, approval: 'approved' });
    expect((await report(await person(), 'review', review)).status).toBe(404);
    await rule(review, { action: 'undo' });
    expect((await own(line.product)).rating).toEqual({ average: 1, count: 1 });

    await buyer.call('DELETE', path, undefined, token);
    expect(await caseOf(review)).toBeUndefined();
  });

  test("a person's reports are exported, and erased with them", async () => {
    const { deps } = market;
    const [product, reporter] = [await listed(), await person()];
    await report(reporter, 'product', product);
    expect(await personalData.export(deps, reporter)).toMatchObject({
      reports: [{ product: product.title, reason: 'spam' }],
    });
    await deps.db.transaction((tx) => personalData.erase(deps, tx, reporter));
    expect(await caseOf(product)).toBeUndefined();
  });
});
