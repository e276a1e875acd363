import { beforeAll, describe, expect, test } from '@jest/globals';
import { api } from '@markethall/shared';
import { useMarket } from './market';
import { makePicture } from './pictures';

const market = useMarket();
const routes = Object.entries(api).map(([name, { access }]) => ({ name, access }));
const withAccess = (...kinds) => routes.filter(({ access }) => kinds.includes(access));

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
  const purchase = await market.buy([line], { buyer });
  ids = {
    sellerId: shop.id,
    productId: line.product.id,
    variantId: line.variantId,
    imageId: images[0].id,
    orderId: purchase.orderId,
    sellerOrderId: (await purchase.order()).sellerOrders[0].id,
    subscriptionId: (await buyer.all('/subscriptions'))[0].id,
  };
});

/** Bodies that pass the schemas, so that a refusal can only be about whose the thing is. */
const BODIES = {};

async function statusFor(caller, name, { headers, ...otherIds } = {}) {
  const [method, template] = name.split(' ');
  const path = template.replace(/:(\w+)/g, (_match, param) => {
    const id = otherIds[param] ?? ids[param];
    if (!id) throw new Error(`This test needs an id for :${param}.`);
    return id;
  });
  const response = api[name].upload
    ? await caller.upload(path, await makePicture())
    : await caller.send(method, path, method === 'GET' ? undefined : (BODIES[name] ?? {}), headers);
  return response.status;
}

test('only these routes are open to anyone', () => {
  expect(
    withAccess('anyone')
      .map(({ name }) => name)
      .sort(),
  ).toEqual([
    'GET /categories',
    'GET /marketplace',
    'GET /me',
    'GET /products',
    'GET /products/:idOrSlug',
    'GET /shops',
    'GET /shops/:idOrSlug',
    'POST /checkouts',
  ]);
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

test.each(routes.filter(({ name }) => name.includes(':orderId')))(
  '$name is hidden from all but its holder',
  async ({ name }) => {
    const { token: headers } = await market.checkout([await rival.list(1000)]);
    for (const caller of [rival.keeper, seller, market.owner])
      expect(await statusFor(caller, name)).toBe(404);
    expect(await statusFor(market.guest(), name, { headers })).toBe(404);
  },
);

test.each(withAccess('signed-in').filter(({ name }) => name.includes(':')))(
  "$name does not reach another buyer's things",
  async ({ name }) => {
    expect([await statusFor(rival.keeper, name), await statusFor(seller, name)]).toEqual([
      404, 404,
    ]);
  },
);

test("a buyer's lists hold nothing of anyone else's", async () => {
  expect(await rival.keeper.all('/orders')).toEqual([]);
  expect(await rival.keeper.all('/subscriptions')).toEqual([]);
  expect(await buyer.all('/orders')).toHaveLength(1);
});
