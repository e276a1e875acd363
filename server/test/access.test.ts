import { beforeAll, describe, expect, test } from '@jest/globals';
import { api } from '@markethall/shared';
import { CASES } from './access-cases';
import { useMarket } from './market';
import { makePicture } from './pictures';

const market = useMarket();
const routes = Object.entries(api).map(([name, { access }]) => ({ name, access }));
const withAccess = (...kinds) => routes.filter(({ access }) => kinds.includes(access));

const listed = (part) => CASES.flatMap((each) => each[part] ?? []);

const SHIPPING_RATE = { name: 'Post', amount: 500 };
const TAX_RATE = { country: 'US', percent: 5, inclusive: false };
const RETURN = { reason: 'other', message: 'No thanks' };

/** Real ids, all of them the first shop's or its buyer's. */
let ids;
let rival;
let buyer;
let seller;

beforeAll(async () => {
  const shop = await market.shop();
  [rival, buyer, seller] = [await market.shop(), await market.person(), shop.keeper];
  const line = await shop.list(1000, { interval: 'month' });
  const productPath = `${shop.path}/products/${line.product.id}`;
  const { images } = (await seller.upload(`${productPath}/images`, await makePicture())).body;
  const { files } = (await seller.upload(`${productPath}/files`, Buffer.from('A manual'))).body;
  const held = await seller.upload(`${shop.path}/imports`, Buffer.from('Name'), { hold: 'true' });
  const purchase = await market.buy([line], { buyer });
  await market.buy([await shop.list(1000), await rival.list(1000)]);
  const idOf = async (created) => (await created).id;
  const [{ id: sellerOrderId, items }] = (await purchase.order()).sellerOrders;
  RETURN.lines = [{ itemId: items[0].id, quantity: 1 }];
  await purchase.control('dispute', { inquiry: true });
  await market.settle();
  const [{ id: disputeId }] = await shop.all('/disputes');
  const evidence = await seller.upload(
    `${shop.path}/disputes/${disputeId}/files`,
    await makePicture(),
    { kind: 'receipt' },
  );
  ids = {
    disputeId,
    fileId: evidence.body.files[0].id,
    returnId: await idOf(
      buyer.post(`/orders/${purchase.orderId}/parts/${sellerOrderId}/returns`, RETURN),
    ),
    reconciliationId: (await market.reconcile()).id,
    shippingRateId: await idOf(shop.post('/shipping-rates', SHIPPING_RATE)),
    taxRateId: await idOf(shop.post('/tax-rates', TAX_RATE)),
    couponId: await idOf(shop.post('/coupons', { code: 'OFF', percentOff: 5 })),
    commissionRateId: await idOf(
      market.owner.post('/admin/commission-rates', { sellerId: shop.id, percent: 5 }),
    ),
    transferId: (await shop.all('/transfers'))[0].id,
    itemId: (
      await buyer.post('/cart/items', { variantId: (await shop.list(1000)).variantId, quantity: 1 })
    ).items[0].id,
    sellerId: shop.id,
    productId: line.product.id,
    variantId: line.variantId,
    imageId: images[0].id,
    productFileId: files[0].id,
    importId: held.body.id,
    orderId: purchase.orderId,
    sellerOrderId,
    subscriptionId: (await buyer.all('/subscriptions'))[0].id,
  };
  for (const each of CASES) Object.assign(ids, await each.ids?.({ market, shop, buyer, ids }));
});

/** Bodies that pass the schemas, so that a refusal can only be about whose the thing is. */
const BODIES = {
  'PATCH /sellers/:sellerId/products/:productId/images': { images: [] },
  'PUT /sellers/:sellerId/shipping-rates/:shippingRateId': SHIPPING_RATE,
  'PUT /sellers/:sellerId/tax-rates/:taxRateId': TAX_RATE,
  'POST /sellers/:sellerId/orders/:sellerOrderId/fulfilment': { status: 'shipped' },
  'POST /sellers/:sellerId/returns/:returnId/steps': { action: 'approve' },
  'POST /sellers/:sellerId/disputes/:disputeId/files': { kind: 'receipt' },
  'PUT /sellers/:sellerId/disputes/:disputeId/parts/:sellerOrderId/evidence': {
    receipt: '',
    carrier: '',
    trackingNumber: '',
    explanation: '',
  },
  'POST /orders/:orderId/parts/:sellerOrderId/returns': RETURN,
  'POST /orders/:orderId/returns/:returnId/steps': { action: 'withdraw' },
  'POST /subscriptions/:subscriptionId/plan': { variantId: 'var_any' },
  ...Object.assign({}, ...CASES.map(({ bodies }) => bodies)),
};

async function statusFor(caller, name, { headers, ...otherIds } = {}) {
  const [method, template] = name.split(' ');
  const path = template.replace(/:(\w+)/g, (_match, param) => {
    const id = otherIds[param] ?? ids[param];
    if (!id) throw new Error(`This test needs an id for :${param}.`);
    return id;
  });
  const response = api[name].upload
    ? await caller.upload(path, await makePicture(), BODIES[name], headers)
    : await caller.send(method, path, method === 'GET' ? undefined : (BODIES[name] ?? {}), headers);
  return response.status;
}

test('only these routes are open to anyone', () => {
  expect(
    withAccess('anyone')
      .map(({ name }) => name)
      .sort(),
  ).toEqual(
    [
      'DELETE /cart',
      'DELETE /cart/items/:itemId',
      'GET /cart',
      'GET /categories',
      'GET /categories/:slug',
      'GET /downloads/:ticket',
      'GET /marketplace',
      'GET /me',
      'GET /offers',
      'GET /products',
      'GET /products/:idOrSlug',
      'GET /products/:idOrSlug/related',
      'GET /search/facets',
      'GET /search/suggestions',
      'GET /shops',
      'GET /shops/:idOrSlug',
      'GET /sitemap',
      'GET /sitemap/:start',
      'PATCH /cart/items/:itemId',
      'POST /cart/fill',
      'POST /cart/items',
      'POST /cart/items/batch',
      'POST /checkouts',
      'PUT /cart',
      ...listed('open'),
    ].sort(),
  );
});

test.each(routes.filter(({ access }) => access !== 'anyone'))(
  '$name turns a guest away',
  async ({ name }) => {
    expect(await statusFor(market.guest(), name)).toBe(401);
  },
);

// Chosen by path, not by what they declare, so that a wrong declaration fails.
test.each(routes.filter(({ name }) => name.includes(' /admin/')))(
  '$name is for the owner alone',
  async ({ name }) => {
    expect([await statusFor(buyer, name), await statusFor(seller, name)]).toEqual([403, 403]);
  },
);

describe.each(routes.filter(({ name }) => name.includes(':sellerId')))('$name', ({ name }) => {
  test('is hidden from a buyer, a rival and the owner', async () => {
    for (const caller of [buyer, rival.keeper, market.owner])
      expect(await statusFor(caller, name)).toBe(404);
  });

  if (name.split(':').length > 2) {
    test("does not reach another shop's things from one's own", async () => {
      expect(await statusFor(rival.keeper, name, { sellerId: rival.id })).toBe(404);
    });
  }
});

describe("a shop's team", () => {
  const FOR_FULFILMENT = [
    'GET /sellers/:sellerId',
    'GET /sellers/:sellerId/orders',
    'GET /sellers/:sellerId/orders/:sellerOrderId',
    'POST /sellers/:sellerId/orders/:sellerOrderId/fulfilment',
    ...listed('forFulfilment'),
  ];
  const FOR_SHOP_OWNERS = [
    'POST /sellers/:sellerId/onboarding-link',
    'POST /sellers/:sellerId/dashboard-link',
    ...listed('forShopOwners'),
  ];
  const shopRoutes = routes.map(({ name }) => name).filter((name) => name.includes(':sellerId'));

  // With other things' ids made up, whoever gets past the guard changes nothing.
  async function refusedTo(role) {
    const shop = await market.shop({ outcome: null });
    await market.sql(`update shop_members set role = '${role}' where seller_id = '${shop.id}'`);
    const madeUp = Object.fromEntries(Object.keys(ids).map((name) => [name, 'none']));
    const refused = [];
    for (const name of shopRoutes) {
      const status = await statusFor(shop.keeper, name, { ...madeUp, sellerId: shop.id });
      if (status === 403) refused.push(name);
    }
    return refused.sort();
  }

  test('whoever does the fulfilment is refused all but that', async () => {
    const others = shopRoutes.filter((name) => !FOR_FULFILMENT.includes(name));
    expect(await refusedTo('fulfilment')).toEqual(others.sort());
  });

  test("a manager is refused only what is for the shop's owners", async () => {
    expect(await refusedTo('manager')).toEqual(FOR_SHOP_OWNERS.toSorted());
  });
});

test.each(routes.filter(({ name }) => name.includes(':orderId')))(
  '$name is hidden from all but its holder',
  async ({ name }) => {
    const { token: headers } = await market.checkout([await rival.list(1000)]);
    for (const caller of [rival.keeper, seller, market.owner])
      expect(await statusFor(caller, name)).toBe(404);
    expect(await statusFor(market.guest(), name, { headers })).toBe(404);
  },
);

test.each(withAccess('order-holder').filter(({ name }) => name.split(':').length > 2))(
  "$name does not reach another order's things from one's own",
  async ({ name }) => {
    const { orderId, token: headers } = await market.checkout([await rival.list(1000)]);
    expect(await statusFor(market.guest(), name, { orderId, headers })).toBe(404);
  },
);

// A product is no buyer's own: anyone may make it a favourite.
test.each(withAccess('signed-in').filter(({ name }) => /:(?!productId)/.test(name)))(
  "$name does not reach another buyer's things",
  async ({ name }) => {
    expect([await statusFor(rival.keeper, name), await statusFor(seller, name)]).toEqual([
      404, 404,
    ]);
  },
);

test.each(routes.filter(({ name }) => name.includes(':itemId')))(
  '$name does not reach another cart',
  async ({ name }) => {
    expect([await statusFor(market.guest(), name), await statusFor(seller, name)]).toEqual([
      404, 404,
    ]);
  },
);

test("the owner's coupon routes do not reach a shop's coupon", async () => {
  expect(await statusFor(market.owner, 'PATCH /admin/coupons/:couponId')).toBe(404);
});

test("a buyer's lists hold nothing of anyone else's", async () => {
  expect(await rival.keeper.all('/orders')).toEqual([]);
  expect(await rival.keeper.all('/subscriptions')).toEqual([]);
  expect(await buyer.all('/orders')).toHaveLength(1);
});
