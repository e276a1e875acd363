import { afterEach, beforeAll, describe, expect, jest, test } from '@jest/globals';
import { api } from '@markethall/shared';
import { z } from 'zod';
import { useMarket } from '../../../../test/market';
import { ADDRESS } from '../../../../test/purchase';
import { deleteAccount, deliver, tablesHolding } from '../../../../test/privacy';
import { protectedOrder } from '../../../../test/protection';
import { isWatched } from '../../../infra/http/watch-writes';
import { AMOUNTS, listAmounts } from './amounts';
import { listChanges } from './changes';
import { MADE_AT_STRIPE } from './record-at-stripe';
import { MADE_IN_STEPS } from './record-write';
import { STATES } from './states';
import { findSubject, NAMED_PREFIXES } from './subjects';
import { valuesSent } from './values';

const market = useMarket();

const entries = (query = '') => market.owner.all(`/admin/audit?${query}`, 3);
const latest = async () => (await market.owner.get('/admin/audit?limit=1')).data[0];
const count = async () => (await market.sql('select id from audit_entries')).length;
const edit = (field, before, after) => ({ field, before: [before], after: [after] });

afterEach(() => void jest.restoreAllMocks());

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

  await shop.patch(`/products/${product.id}`, { title: 'Cup', status: 'draft', kind: 'physical' });
  expect(await latest()).toMatchObject({
    subject: 'Mug',
    values: [edit('title', 'Mug', 'Cup'), edit('status', 'active', 'draft')],
  });
});

test('an edit shows what it changed in each variant, and keeps no description', async () => {
  const variants = ['S', 'L'].map((size) => ({ optionValues: [size], price: 1000 }));
  const product = await shop.post('/products', { title: 'Vase', optionNames: ['Size'], variants });
  const [small, large] = product.variants;
  await shop.patch(`/products/${product.id}`, {
    description: 'Tall',
    variants: [
      { id: small.id, price: 1000 },
      { id: large.id, price: 1400 },
    ],
  });
  expect((await latest()).values).toEqual([
    { field: 'description', after: null },
    { ...edit('variants.price', 1000, 1400), of: 'Vase · L' },
  ]);
});

test('edits made at once each show the value that they replaced', async () => {
  const { product } = await shop.list(100);
  const prices = Array.from({ length: 30 }, (_, index) => 200 + index);
  const path = `/variants/${product.variants[0].id}`;
  await Promise.all(prices.map((price) => shop.patch(path, { price })));

  const { data } = await market.owner.get('/admin/audit?limit=30');
  const changes = data.toReversed().map(({ values }) => values[0]);
  const afters = changes.map(({ after }) => after[0]);
  expect(afters.toSorted()).toEqual(prices);
  expect(changes.map(({ before }) => before[0])).toEqual([100, ...afters.slice(0, -1)]);
});

test('a change whose entry cannot be written does not happen', async () => {
  const { product } = await shop.list(100, { title: 'Plate' });
  jest.spyOn(market.deps.log, 'error').mockImplementation(() => undefined);
  await market.sql('alter table audit_entries add constraint broken check (false) not valid');
  const statuses = [
    await shop.send('PATCH', `/products/${product.id}`, { title: 'Dish' }),
    // This one has no transaction of its own.
    await market.owner.send('PATCH', '/admin/settings', { tagline: 'Lost' }),
  ].map(({ status }) => status);
  await market.sql('alter table audit_entries drop constraint broken');

  expect(statuses).toEqual([500, 500]);
  expect((await shop.get(`/products/${product.id}`)).title).toBe('Plate');
  expect((await market.owner.get('/marketplace')).tagline).not.toBe('Lost');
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
      { field: 'reason', after: ['Fake'] },
      { ...edit('approval', 'approved', 'suspended'), of: 'Jug' },
      { ...edit('approval', 'approved', 'suspended'), of: 'Bowl' },
    ],
  });
});

test('what is removed is still named', async () => {
  const { id } = await shop.post('/shipping-rates', { name: 'By post', amount: 500 });
  await shop.send('DELETE', `/shipping-rates/${id}`);
  expect(await latest()).toMatchObject({
    subject: 'By post',
    kind: 'pricing',
    values: expect.arrayContaining([{ field: 'amount', before: [500], after: [] }]),
  });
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
    { field: 'commissionMinimum', before: [], after: [100] },
  ]);
  await market.owner.call('DELETE', `/admin/commission-rates/${id}`);
  expect((await latest()).values).toContainEqual({
    field: 'commissionFixed',
    before: [40],
    after: [],
  });
});

test('refusals, previews and replays leave no entry', async () => {
  const order = await (await market.buy([await shop.list(1000)])).order();
  const path = `/admin/orders/${order.sellerOrders[0].id}/refunds`;
  const refund = { amount: 100, reason: 'other', note: 'Arrived late' };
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
      { field: 'note', after: ['Arrived late'] },
    ]),
  });
});

describe('money', () => {
  const sell = async (options?) =>
    protectedOrder(shop, await market.buy([await shop.list(1000)], options));
  const amount = (value) => ({ field: 'amount', after: [value] });

  test('a refund by items shows its amount before Stripe is called, but not a seller’s note', async () => {
    const order = await sell();
    const lines = [{ itemId: (await order.read()).items[0].id, quantity: 1 }];
    const { refunds } = market.deps.stripe.v1;
    const create = refunds.create.bind(refunds);
    let whenCalled;
    jest.spyOn(refunds, 'create').mockImplementationOnce(async (...call) => {
      whenCalled = await latest();
      return create(...call);
    });
    await shop.post(`/orders/${order.id}/refunds`, { lines, note: 'Kim is in hospital' });

    expect(whenCalled.values).toEqual([
      { field: 'lines.quantity', after: [1] },
      { field: 'note', after: null },
      amount(1000),
    ]);
    expect(await latest()).toEqual(whenCalled);
  });

  test('a return that the owner refunds shows the amount and the message', async () => {
    const order = await sell();
    await order.mark('delivered');
    const problem = await order.report('damaged');
    await problem.seller('decline');
    await problem.buyer('escalate');
    await problem.owner('refund');
    expect((await latest()).values).toEqual([
      { field: 'action', after: ['refund'] },
      { field: 'message', after: ['From support.'] },
      amount(1000),
    ]);
  });

  test('offline orders show their totals, and a write-off the debt and the reason', async () => {
    await market.owner.patch('/admin/settings', {
      allowsBankTransfer: true,
      commissionPercent: 10,
    });
    const own = await market.shop();
    await own.patch('', { bankDetails: 'Account 12345' });
    const place = async () => {
      const options = { paymentMethod: 'bank_transfer', buyer: await market.person() };
      const purchase = await market.checkout([await own.list(2000)], options);
      return `/orders/${(await own.sellerOrderOf(purchase)).id}`;
    };
    const [paid, cancelled] = [await place(), await place()];

    await own.post(`${cancelled}/cancel`);
    const entry = await latest();
    expect(entry.values).toEqual([amount(2000)]);
    // This commits a transaction that only locks the payment, and is refused after that.
    expect((await own.send('POST', `${cancelled}/mark-paid`)).ok).toBe(false);
    expect(await latest()).toEqual(entry);

    await own.post(`${paid}/mark-paid`);
    expect((await latest()).values).toEqual([amount(2000), { field: 'commission', after: [200] }]);
    await market.owner.post(`/admin/risk/shops/${own.id}/write-offs`, {
      amount: 150,
      reason: 'Gone',
    });
    expect((await latest()).values).toEqual([
      amount(150),
      { field: 'reason', after: ['Gone'] },
      edit('debt', 200, 50),
    ]);
  });

  test('each freeze and release shows what was held, and why', async () => {
    await market.owner.patch('/admin/settings', { holdsFunds: true, commissionPercent: 10 });
    const [first, second, third] = [await sell(), await sell(), await sell()];
    await market.owner.patch('/admin/settings', { holdsFunds: false });
    const reason = { field: 'reason', after: ['Checked'] };
    const ofShop = (action) =>
      market.owner.post(`/admin/holds/shops/${shop.id}/${action}`, { reason: 'Checked' });

    await ofShop('freeze');
    expect((await latest()).values).toEqual([reason, amount(2700)]);
    await first.asOwner('release', { reason: 'Checked' });
    expect((await latest()).values).toEqual([reason, amount(900)]);

    const before = await count();
    await first.asOwner('release');
    await ofShop('release');
    await ofShop('release');
    expect(await count()).toBe(before + 2);
    const { data } = await market.owner.get('/admin/audit?limit=2');
    expect(data.map(({ values }) => values)).toEqual(
      [third, second].map(({ number }) => [
        reason,
        { field: 'order', after: [String(number)] },
        amount(900),
      ]),
    );
  });

  test('the owner’s words about a person are erased with their account', async () => {
    const buyer = await market.person();
    const order = await sell({ buyer });
    await deliver(shop, order.purchase);
    await order.asOwner('refunds', { amount: 100, note: 'Zebedee is in hospital' });
    const [{ id }] = await market.sql(`select id from users where email = '${buyer.email}'`);
    await market.owner.post(`/admin/people/${id}/suspend`, { reason: 'Zebedee was rude' });
    expect((await latest()).values).toEqual([{ field: 'reason', after: ['Zebedee was rude'] }]);
    await market.owner.post(`/admin/people/${id}/reinstate`);
    await market.settle();

    await deleteAccount(await market.signIn(buyer.email));
    expect(await tablesHolding(market, 'Zebedee')).toEqual([]);
    expect((await entries('kind=money'))[0].values).toEqual([
      { field: 'note', after: null },
      amount(100),
    ]);
  });
});

describe('a change that is made at Stripe', () => {
  const outcome = { field: 'outcome', after: ['unconfirmed'] };
  const values = [
    { field: 'amount', after: [900] },
    { field: 'interval', after: ['month'] },
    { field: 'at', after: ['period_end'] },
  ];
  let cancel;
  let update;
  beforeAll(async () => {
    const line = await shop.list(900, { kind: 'digital', interval: 'month' });
    await market.buy([line], { buyer: await market.person() });
    const [{ id }] = await shop.all('/subscribers');
    cancel = () => shop.send('POST', `/subscribers/${id}/cancel`, { at: 'period_end' });
    update = () => jest.spyOn(market.deps.stripe.v1.subscriptions, 'update');
  });

  test('has one entry if Stripe accepts it, and none if Stripe refuses', async () => {
    const before = await count();
    await market.sandbox.faults({
      failRequests: { path: '/v1/subscriptions', status: 400, count: 1 },
    });
    expect((await cancel()).ok).toBe(false);
    expect((await cancel()).ok).toBe(true);
    await market.retryJobs();
    expect([await count(), (await latest()).values]).toEqual([before + 1, values]);
  });

  test('is recorded as unconfirmed if Stripe does not answer', async () => {
    jest.spyOn(market.deps.log, 'error').mockImplementation(() => undefined);
    update().mockRejectedValueOnce(new Error('The connection was lost.'));
    expect((await cancel()).ok).toBe(false);
    expect((await latest()).values).toEqual([...values, outcome]);
  });

  test('is recorded by a job if the request never gets any further', async () => {
    const before = await count();
    let whenStuck;
    update().mockImplementationOnce(async () => {
      await market.retryJobs();
      whenStuck = await latest();
    });
    await cancel();
    expect([await count(), whenStuck.values]).toEqual([before + 1, [...values, outcome]]);
  });
});

test('a shop’s settings are compared, and saving them unchanged adds no entry', async () => {
  await shop.patch('', { handlingDays: 4 });
  const before = await count();
  await shop.patch('', { handlingDays: 6 });
  await shop.patch('', { handlingDays: 6 });
  expect([await count(), (await latest()).values]).toEqual([
    before + 1,
    [edit('handlingDays', 4, 6)],
  ]);
});

test('bank details are not kept', async () => {
  await shop.patch('', { bankDetails: 'IBAN ES91 2100' });
  expect((await latest()).values).toEqual([{ field: 'bankDetails', after: null }]);
  await shop.patch('/front', { returnAddress: ADDRESS });
  expect((await latest()).values).toEqual([{ field: 'returnAddress', after: null }]);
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

test('every query for values and amounts runs, and belongs to an audited route', async () => {
  const { db, committed } = market.deps;
  for (const prefix of Object.keys(STATES)) {
    const { changes } = await db.transaction((tx) =>
      listChanges(tx, committed, [`${prefix}_none`]),
    );
    expect([NAMED_PREFIXES.includes(prefix) || prefix === 'user', changes]).toEqual([true, []]);
  }
  for (const label of Object.keys(AMOUNTS))
    expect(await listAmounts(db, label, 'none')).toEqual([]);
  expect(Object.values(api).map(({ audit }) => audit?.label)).toEqual(
    expect.arrayContaining([...Object.keys(AMOUNTS), ...MADE_AT_STRIPE, ...MADE_IN_STEPS]),
  );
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
