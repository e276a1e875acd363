import { beforeAll, expect, test } from '@jest/globals';
import jsQR from 'jsqr';
import sharp from 'sharp';
import { useMarket } from '../../../../test/market';
import { ADDRESS, Purchase } from '../../../../test/purchase';
import { unique } from '../../../../test/shop';

const market = useMarket();
const pathOf = ({ url }) => new URL(url).pathname;
const itemOf = ({ variantId }, quantity = 1) => ({ variantId, quantity });

let shop;
let mug;
let bowl;
beforeAll(async () => {
  shop = await market.shop();
  [mug, bowl] = [await shop.list(1200, { title: 'Mug' }), await shop.list(3000, { title: 'Bowl' })];
});

const cartLink = (terms = {}) => shop.post('/payment-links', { items: [itemOf(mug)], ...terms });
const tryLink = (link, more = {}, buyer = market.guest()) =>
  buyer.send('POST', `${pathOf(link)}/checkouts`, {
    email: `${unique('guest-')}@example.com`,
    shippingAddress: ADDRESS,
    ...more,
  });

async function start(link, more = {}, buyer = market.guest()) {
  const { status, body } = await tryLink(link, more, buyer);
  expect([status, body.detail]).toEqual([201, undefined]);
  return new Purchase(market, buyer, body);
}

test("a prepared cart is sold as it is, and leaves the buyer's own cart alone", async () => {
  await shop.post('/coupons', { code: 'FAIR', percentOff: 10 });
  const link = await cartLink({ items: [itemOf(mug, 2), itemOf(bowl)], couponCode: 'fair' });
  expect(link).toMatchObject({ name: 'Mug + Bowl', status: 'active', uses: 0 });
  const buyer = market.guest();
  await buyer.addToCart(mug);
  const { couponCode } = await buyer.get(pathOf(link));

  const purchase = await start(link, { couponCode, items: [itemOf(mug)] }, buyer);
  await purchase.pay();
  expect(await purchase.status()).toBe('paid');
  expect(await shop.sellerOrderOf(purchase)).toMatchObject({ total: 4860, paymentLinkId: link.id });
  expect(await shop.get(`/payment-links/${link.id}`)).toMatchObject({ uses: 1, heldUses: 0 });
  expect((await buyer.get('/cart')).items).toHaveLength(1);
});

test("a product's link sells that product alone, at today's price", async () => {
  const line = await shop.list(1000);
  const link = await shop.post('/payment-links', { productId: line.product.id });
  await shop.patch(`/variants/${line.variantId}`, { price: 1100 });
  for (const items of [undefined, [itemOf(mug)], [itemOf(line), itemOf(mug)]]) {
    expect((await tryLink(link, { items })).body.errors).toMatchObject([{ path: 'items' }]);
  }
  expect((await start(link, { items: [itemOf(line, 3)] })).total).toBe(3300);
});

test('a subscription through a link uses it once, however often it renews', async () => {
  const line = await shop.list(900, { interval: 'month', kind: 'service' });
  const link = await shop.post('/payment-links', { productId: line.product.id, maxUses: 2 });
  const buyer = await market.person();
  await (await start(link, { items: [itemOf(line)] }, buyer)).pay();
  await market.settle();
  const [{ stripeSubscriptionId }] = await buyer.all('/subscriptions');
  await market.sandbox.post(`/subscriptions/${stripeSubscriptionId}/renew`);
  await market.settle();
  expect(await buyer.all('/orders')).toHaveLength(2);
  expect(await shop.get(`/payment-links/${link.id}`)).toMatchObject({ uses: 1, status: 'active' });
});

test('of twelve buyers at once, exactly as many get through as the link allows', async () => {
  const link = await cartLink({ maxUses: 3 });
  const answers = await Promise.all(Array.from({ length: 12 }, () => tryLink(link)));
  expect(answers.filter(({ ok }) => ok)).toHaveLength(3);
  expect(new Set(answers.flatMap(({ body }) => body.code ?? []))).toEqual(new Set(['link_in_use']));
});

test('an unpaid order holds its use against others, but not against its own buyer', async () => {
  const [link, buyer] = [await cartLink({ maxUses: 1 }), market.guest()];
  const first = await start(link, {}, buyer);
  expect((await market.guest().send('GET', pathOf(link))).body.code).toBe('link_in_use');
  await buyer.get(pathOf(link));
  const second = await start(link, {}, buyer);
  expect(await first.status()).toBe('cancelled');

  await second.control('expire');
  await market.settle();
  await (await start(link)).pay();
  await market.settle();
  expect((await tryLink(link, {}, buyer)).body).toMatchObject({
    status: 410,
    code: 'link_expired',
  });
  expect((await shop.get(`/payment-links/${link.id}`)).status).toBe('used_up');
});

test('a link that has expired or is off says which, and can be opened again', async () => {
  const link = await cartLink({ expiresAt: '2999-01-01T00:00:00Z' });
  const path = `/payment-links/${link.id}`;
  await market.sql(`update payment_links set expires_at = '2020-01-01Z' where id = '${link.id}'`);
  expect((await tryLink(link)).body.detail).toBe('This payment link has expired.');
  const renamed = await shop.patch(path, { name: 'Old', expiresAt: '2020-01-01T00:00:00Z' });
  expect(renamed).toMatchObject({ name: 'Old', status: 'expired' });

  await shop.patch(path, { expiresAt: null, isActive: false });
  expect((await tryLink(link)).body.detail).toContain('deactivated this payment link');
  await shop.patch(path, { isActive: true });
  await start(link);
});

test('a link that could never sell is refused', async () => {
  const theirs = await (await market.shop()).list(500);
  const plan = await shop.list(900, { interval: 'month' });
  for (const [body, path] of [
    [{}, 'productId'],
    [{ productId: mug.product.id, items: [itemOf(mug)] }, 'productId'],
    [{ productId: theirs.product.id }, 'productId'],
    [{ items: [itemOf(mug), itemOf(theirs)] }, 'items.1.variantId'],
    [{ items: [itemOf(plan)] }, 'items.0.variantId'],
    [{ items: [itemOf(mug)], couponCode: 'NONE' }, 'couponCode'],
    [{ items: [itemOf(mug)], expiresAt: '2020-01-01T00:00:00Z' }, 'expiresAt'],
  ]) {
    expect((await shop.send('POST', '/payment-links', body)).body.errors).toMatchObject([{ path }]);
  }
});

test.each(['png', 'svg'])('its QR code as %s scans to its address', async (format) => {
  const link = await cartLink();
  const { body, headers } = await shop.seller.agent
    .get(`/api/v1${shop.path}/payment-links/${link.id}/qr-code?format=${format}`)
    .responseType('blob');
  expect(headers['content-disposition']).toBe(`attachment; filename=mug-qr.${format}`);
  const { data, info } = await sharp(body)
    .resize(300)
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  expect(jsQR(new Uint8ClampedArray(data), info.width, info.height).data).toBe(link.url);
});

test('a link shows why its goods cannot be bought, and why its coupon gives nothing', async () => {
  const vase = await shop.list(4000, { stock: 2 });
  const coupon = await shop.post('/coupons', {
    code: 'ONLYONE',
    percentOff: 10,
    maxRedemptions: 1,
  });
  const ofProduct = await shop.post('/payment-links', {
    productId: vase.product.id,
    couponCode: 'onlyone',
  });
  const ofPair = await cartLink({ items: [itemOf(mug), itemOf(vase, 2)] });
  async function problems() {
    const links = await Promise.all(
      [ofProduct, ofPair].map(({ id }) => shop.get(`/payment-links/${id}`)),
    );
    return [...links.map(({ goodsProblem }) => goodsProblem), links[0].couponProblem];
  }
  expect(await problems()).toEqual([null, null, null]);

  await (await start(ofProduct, { items: [itemOf(vase)], couponCode: 'ONLYONE' })).pay();
  expect(await problems()).toEqual([null, 'sold_out', 'used_up']);

  await market.buy([vase]);
  await market.sql(
    `update coupons set ends_at = now() - interval '1 day' where id = '${coupon.id}'`,
  );
  expect(await problems()).toEqual(['sold_out', 'sold_out', 'ended']);

  await shop.patch(`/products/${vase.product.id}`, { status: 'draft' });
  expect(await problems()).toEqual(['off_sale', 'off_sale', 'ended']);
});
