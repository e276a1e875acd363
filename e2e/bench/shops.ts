import { setTimeout as sleep } from 'node:timers/promises';
import type { Import, Link, Seller } from '../../shared/src/index';
import { getJson, send, signIn } from '../support/client';
import { type Goods, SHOPS } from './goods';
import type { Marketplace } from './marketplace';

export interface Shop {
  id: string;
  /** Where its routes start. */
  url: string;
  /** Those of its seller, who is signed in. */
  headers: Record<string, string>;
}

/** It cannot sell until it is verified. */
export async function openShop({ url: origin }: Marketplace, number = 0): Promise<Shop> {
  const seller = {
    name: 'Bench',
    email: `seller-${number}@example.com`,
    password: 'a passphrase to measure',
  };
  const headers = await signIn(origin, 'sign-up', seller);
  const body = { name: `Stall ${number}`, country: 'US' };
  const { id } = await getJson<Seller>(`${origin}/api/v1/sellers`, { headers, body });
  return { id, url: `${origin}/api/v1/sellers/${id}`, headers };
}

export async function importFile({ url, headers }: Shop, file: Blob): Promise<Import> {
  const body = new FormData();
  body.set('file', file, 'catalogue.csv');
  let run = (await (
    await fetch(`${url}/imports`, { method: 'POST', headers, body })
  ).json()) as Import;
  while (run.status === 'running') {
    await sleep(100);
    run = await getJson(`${url}/imports/${run.id}`, { headers });
  }
  return run;
}

/** Opens and verifies the shops, and imports each one's goods, all through the API. */
export async function stockShops(market: Marketplace, goods: Goods[]): Promise<Shop[]> {
  const shops: Shop[] = [];
  for (let number = 0; number < SHOPS; number += 1) {
    const shop = await openShop(market, number);
    const post = <Body>(path: string, body = {}): Promise<Body> =>
      getJson(shop.url + path, { headers: shop.headers, body });
    await send((await post<Link>('/onboarding-link')).url, {
      body: new URLSearchParams({ outcome: 'verified' }),
    });
    await post('/refresh');
    await post('/shipping-rates', { name: 'Post', amount: 500 });

    const rows = goods
      .filter(({ sellerIndex }) => sellerIndex === number)
      .map((one) =>
        [
          one.sku,
          one.title,
          (one.priceMinor / 100).toFixed(2),
          one.stock,
          one.category,
          `"${one.description}"`,
        ].join(),
      );
    const { products } = await importFile(
      shop,
      new Blob([['SKU,Name,Price,Stock,Category,Description', ...rows].join('\n')]),
    );
    if (products.created !== rows.length)
      throw new Error(`Only ${products.created} were imported.`);
    // Copying them to Stripe is paced, and would go on for twenty minutes.
    await market.sql('delete from stripe_backlog');
    shops.push(shop);
  }
  await market.settle();
  await market.sql(
    'vacuum analyze products, variants, product_slugs, search_words, categories, sellers',
  );
  return shops;
}
