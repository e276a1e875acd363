import type { Product } from '../../shared/src';
import { unique } from './helpers/api';
import { openTestShop } from './helpers/shops';
import { expectHeading } from './helpers/steps';
import { expect, test } from './helpers/test';

const TITLE = unique('急須 </script> & co ');

let former: Product;
let path: string;

test.beforeAll(async ({ playwright: { request } }) => {
  const testShop = await openTestShop(request, 'Kiln');
  former = await testShop.list({ title: unique('茶碗 '), variants: [{ price: 1990, stock: 0 }] });
  const { slug } = await testShop.call<Product>(`PATCH /products/${former.id}`, { title: TITLE });
  path = `/products/${encodeURIComponent(slug)}`;
});

test('a product’s old slug and its id redirect permanently to its current URL @long', async ({
  request,
}) => {
  for (const old of [former.slug, former.id]) {
    const response = await request.get(`/products/${old}?from=mail`, { maxRedirects: 0 });
    expect([response.status(), response.headers().location]).toEqual([308, `${path}?from=mail`]);
  }
});

test('a product page has metadata for search engines @long', async ({ page, baseURL }) => {
  await page.goto(path);
  await expectHeading(page, TITLE);
  await expect(page.locator('head [rel=canonical]')).toHaveAttribute('href', baseURL + path);
  await expect(page.locator('[property="og:title"]')).toHaveAttribute('content', TITLE);
  await expect(page.locator('meta[name=robots]')).toHaveCount(0);
  const json = await page.locator('[type="application/ld+json"]').textContent();
  expect(JSON.parse(String(json))).toMatchObject({
    name: TITLE,
    offers: { price: '19.90', priceCurrency: 'USD', availability: 'https://schema.org/OutOfStock' },
  });
});

test('the sitemap lists public pages, and other pages are marked noindex @long', async ({
  request,
  baseURL,
}) => {
  const read = async (url: string): Promise<string> => (await request.get(url)).text();
  const listedIn = async (url: string): Promise<string[]> =>
    (await read(url)).match(/(?<=<loc>)[^<]+/g) ?? [];
  expect(await read('/robots.txt')).toContain(`Sitemap: ${baseURL}/sitemap.xml`);
  const listed = (await Promise.all((await listedIn('/sitemap.xml')).map(listedIn))).flat();
  for (const page of ['/', path, '/categories/home-ceramics', '/shops/juniper-kiln'])
    expect(listed).toContain(baseURL + page);

  for (const page of ['/search?q=tea', '/categories/home?stock=in', '/cart', '/account', '/seller'])
    expect(await read(page), page).toContain('<meta name="robots" content="noindex"');
});
