import { beforeAll, expect, test } from '@jest/globals';
import { api } from '@markethall/shared';
import { z } from 'zod';
import { useMarket } from '../../../../test/market';
import { isWatched } from '../../../infra/http/watch-writes';
import { findSubject, NAMED_PREFIXES } from './subjects';
import { valuesSent } from './values';

const market = useMarket();

const entries = (query = '') => market.owner.all(`/admin/audit?${query}`, 3);
const latest = async () => (await market.owner.get('/admin/audit?limit=1')).data[0];

let shop;
beforeAll(async () => {
  shop = await market.shop({ name: 'Juniper Kiln' });
});

test('an entry says who did what, in which shop, to which thing', async () => {
  const { product } = await shop.list(1250, { title: 'Mug' });
  expect(await latest()).toMatchObject({
    route: 'POST /sellers/:sellerId/products',
    kind: 'catalogue',
    label: 'productListed',
    actor: { email: shop.seller.email },
    shopName: 'Juniper Kiln',
    subject: 'Mug',
    values: expect.arrayContaining([{ field: 'variants.price', after: [1250] }]),
  });

  await shop.patch(`/products/${product.id}`, { title: 'Cup', status: 'draft' });
  expect(await latest()).toMatchObject({
    subject: 'Mug',
    values: [
      { field: 'title', after: ['Cup'] },
      { field: 'status', after: ['draft'] },
    ],
  });
});

test('a change to many things names them', async () => {
  const lines = [await shop.list(100, { title: 'Jug' }), await shop.list(100, { title: 'Bowl' })];
  const ids = lines.map(({ product }) => product.id);
  await market.owner.post('/admin/moderation/products', { action: 'suspend', ids, reason: 'Fake' });
  expect(await latest()).toMatchObject({
    kind: 'moderation',
    subject: 'Bowl, Jug',
    shopName: 'Juniper Kiln',
    values: [
      { field: 'action', after: ['suspend'] },
      { field: 'reason', after: null },
    ],
  });
});

test('what is removed is still named', async () => {
  const { id } = await shop.post('/shipping-rates', { name: 'By post', amount: 500 });
  await shop.send('DELETE', `/shipping-rates/${id}`);
  expect(await latest()).toMatchObject({ subject: 'By post', kind: 'pricing' });
});

test('settings and commission are kept with what they were before', async () => {
  await market.owner.patch('/admin/settings', { name: 'Markethall', commissionPercent: 12.5 });
  const change = (before, after) => [{ field: 'commissionPercent', before, after }];
  expect((await latest()).values).toEqual(change([10], [12.5]));

  const setRate = (percent) =>
    market.owner.post('/admin/commission-rates', { category: 'home>Mugs', percent });
  await setRate(5);
  expect((await latest()).values).toEqual(change([], [5]));
  const { id } = await setRate(0);
  expect((await latest()).values).toEqual(change([5], [0]));
  await market.owner.call('DELETE', `/admin/commission-rates/${id}`);
  expect(await latest()).toMatchObject({ subject: 'home > Mugs', values: change([0], []) });
});

test('a fixed or minimum commission is logged when it changes', async () => {
  const rate = { sellerId: shop.id, percent: 5, fixed: 40 };
  await market.owner.post('/admin/commission-rates', rate);
  const { id } = await market.owner.post('/admin/commission-rates', { ...rate, minimum: 100 });
  expect((await latest()).values).toEqual([
    { field: 'commissionPercent', before: [5], after: [5] },
    { field: 'commissionMinimum', before: [], after: [100] },
  ]);
  await market.owner.call('DELETE', `/admin/commission-rates/${id}`);
  expect((await latest()).values).toContainEqual({
    field: 'commissionFixed',
    before: [40],
    after: [],
  });
});

test('refusals, previews and replays leave no entry, and a note is not kept', async () => {
  const order = await (await market.buy([await shop.list(1000)])).order();
  const path = `/admin/orders/${order.sellerOrders[0].id}/refunds`;
  const refund = { amount: 100, reason: 'other', note: 'Kim is in hospital' };
  const before = (await entries()).length;

  await market.owner.post(`${path}/preview`, refund);
  expect((await market.owner.send('POST', path, { ...refund, amount: 9999 })).ok).toBe(false);
  await market.owner.post(path, refund, { 'idempotency-key': 'once' });
  await market.owner.post(path, refund, { 'idempotency-key': 'once' });

  expect(await entries()).toHaveLength(before + 1);
  expect(await latest()).toMatchObject({
    kind: 'money',
    subject: String(order.number),
    shopName: 'Juniper Kiln',
    values: expect.arrayContaining([
      { field: 'amount', after: [100] },
      { field: 'reason', after: ['other'] },
      { field: 'note', after: null },
    ]),
  });
});

test('bank details are not kept', async () => {
  await shop.patch('', { bankDetails: 'IBAN ES91 2100' });
  expect((await latest()).values).toEqual([{ field: 'bankDetails', after: null }]);
});

test('of a route that it has never heard of, it keeps no typed text and no secret', () => {
  const body = { name: 'Kim', email: 'kim@example.com', pin: 1234, role: 'manager', seats: 2 };
  const schema = z.object({ role: z.enum(['manager']) });
  expect(valuesSent('POST /admin/guests', schema, body).filter(({ after }) => after)).toEqual([
    { field: 'role', after: ['manager'] },
    { field: 'seats', after: [2] },
  ]);
});

test("every watched route's schema can be read for its choices", () => {
  for (const [name, route] of Object.entries(api)) {
    if (!isWatched(name, route) || !route.body) continue;
    expect(valuesSent(name, route.body, { x: 'typed' })).toEqual([{ field: 'x', after: null }]);
  }
});

test('each kind of thing can be looked for by its id', async () => {
  for (const prefix of NAMED_PREFIXES)
    expect(await findSubject(market.deps.db, [`${prefix}_none`])).toBeUndefined();
});

test('the log is filtered by person, shop and kind', async () => {
  const other = await market.shop({ name: 'Fern Nursery', outcome: null });
  await other.patch('', { description: 'Ferns' });
  await other.post('/coupons', { code: 'FERN', percentOff: 5 });
  const subjects = async (query) => (await entries(query)).map(({ subject }) => subject);
  expect(await subjects('shop=fern')).toEqual(['FERN', 'Fern Nursery']);
  expect(await subjects(`person=${other.seller.email}&kind=pricing`)).toEqual(['FERN']);
  expect(await subjects(`person=${shop.seller.email}&shop=fern`)).toEqual([]);
});

test('a deleted account leaves its entries without a name', async () => {
  const [{ id }] = await market.sql(`select id from users where email = '${shop.seller.email}'`);
  await market.owner.post(`/admin/people/${id}/suspend`, { reason: 'Fakes' });
  expect((await latest()).person.email).toBe(shop.seller.email);

  await market.sql(`update users set deleted_at = now() where id = '${id}'`);
  expect(await latest()).toMatchObject({ person: null, subject: null });
  const own = await entries('shop=juniper&kind=catalogue');
  expect(new Set(own.map(({ actor }) => actor))).toEqual(new Set([null]));
  expect(JSON.stringify(await market.sql('select * from audit_entries'))).not.toContain('@');
});

test.each([
  ['PATCH /sellers/:sellerId/front', 'shopFrontChanged'],
  ['POST /admin/a-removed-route', null],
])('an entry stored for %s is listed with the label %s', async (route, label) => {
  const { id } = await latest();
  await market.sql(`
    insert into audit_entries (id, actor_id, route, kind, "values", created_at)
    select id || 'z', actor_id, '${route}', 'settings', '[]', now()
    from audit_entries where id = '${id}'`);
  expect(await latest()).toMatchObject({ route, kind: 'settings', label });
});

test('the database refuses to change or remove an entry', async () => {
  for (const statement of ['update audit_entries set id = id', 'delete from audit_entries']) {
    await expect(market.sql(statement)).rejects.toThrow('The audit log is append-only.');
  }
});
