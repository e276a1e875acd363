import { beforeAll, describe, expect, test } from '@jest/globals';
import { api, PUBLISHABLE_ROUTES } from '@markethall/shared';
import { useMarket } from '../../../../test/market';
import { ADDRESS, Purchase } from '../../../../test/purchase';

const market = useMarket({ withOutbox: true });
const SITE = 'https://pottery.example';
const codeOf = async (response) => (await response).body.code;
const publishableKey = (shop, origins = [SITE]) =>
  shop.post('/api-keys', { name: 'Site', kind: 'publishable', origins });

let shop;
let rival;
beforeAll(async () => {
  [shop, rival] = await market.shops(2);
});

describe('a publishable key', () => {
  let line;
  let rivalsLine;
  let site;
  beforeAll(async () => {
    [line, rivalsLine] = [await shop.list(1500), await rival.list(900)];
    site = market.program(await publishableKey(shop, ['HTTPS://Pottery.example:443/']));
    site.agent.set('origin', SITE);
  });

  test("reads its shop's catalogue and no other", async () => {
    const shopIds = (await site.all('/products')).map((card) => card.shop.id);
    expect(new Set(shopIds)).toEqual(new Set([shop.id]));
    await site.get(`/products/${line.product.id}`);
    for (const path of [
      `/products?shop=${rival.record.slug}`,
      `/products/${rivalsLine.product.id}`,
      `/products/${rivalsLine.product.id}/reviews`,
      `/shops/${rival.id}`,
      `/shops/${rival.id}/review-summary`,
    ]) {
      expect([path, (await site.send('GET', path)).status]).toEqual([path, 404]);
    }
  });

  test('is refused every route that is not listed for it', async () => {
    for (const name of Object.keys(api).filter((each) => !PUBLISHABLE_ROUTES.includes(each))) {
      const [method, path] = name.replace(':sellerId', shop.id).split(' ');
      expect([name, await codeOf(site.send(method, path))]).toEqual([name, 'key_not_allowed']);
    }
  });

  test("starts a checkout of its shop's goods, without a cookie, and follows it", async () => {
    const buyer = { email: 'kim@example.com', shippingAddress: ADDRESS };
    const order = (...lines) => ({
      ...buyer,
      items: lines.map(({ variantId }) => ({ variantId, quantity: 1 })),
    });
    const mixed = site.send('POST', '/checkouts', order(line, rivalsLine));
    expect(await codeOf(mixed)).toBe('key_not_allowed');
    expect(await codeOf(site.send('POST', '/checkouts', buyer))).toBe('invalid_input');

    const { body, headers } = await site.send('POST', '/checkouts', order(line));
    expect(headers['access-control-allow-origin']).toBe(SITE);
    expect(headers['access-control-allow-credentials']).toBeUndefined();
    expect(headers['set-cookie']).toBeUndefined();
    const purchase = new Purchase(market, site, body);
    await purchase.pay();
    expect(await purchase.status()).toBe('paid');
    expect(await codeOf(site.send('GET', `/orders/${body.orderId}`))).toBe('not_signed_in');
  });

  test('sends the buyer back to a listed site, and to no other', async () => {
    const ask = (successUrl, buyer = site) => market.tryCheckout([line], { buyer, successUrl });
    for (const refused of [ask('https://elsewhere.example/'), ask(SITE, market.guest())]) {
      expect((await refused).body.errors).toMatchObject([{ path: 'successUrl' }]);
    }
    const { body } = await ask(`${SITE}/thanks?order={ORDER_ID}`);
    const paid = await new Purchase(market, site, body).pay();
    expect(paid.headers.get('location')).toBe(`${SITE}/thanks?order=${body.orderId}`);
  });

  test('works only from the sites that it lists', async () => {
    const preflight = async (origin) =>
      (await market.guest().agent.options('/api/v1/checkouts').set('origin', origin)).headers[
        'access-control-allow-origin'
      ];
    expect(await preflight(SITE)).toBe(SITE);
    expect(await preflight('https://elsewhere.example')).toBeUndefined();

    await publishableKey(rival, ['https://rival.example']);
    const { body } = await site.send('GET', '/products', undefined, {
      origin: 'https://rival.example',
    });
    expect(body).toMatchObject({ code: 'foreign_origin' });
    expect(body.detail).toContain('https://rival.example');
  });
});
