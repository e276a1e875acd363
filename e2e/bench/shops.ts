import { setTimeout as sleep } from 'node:timers/promises';
import type { Import } from '../../shared/src/index';
import { getJson, send } from '../support/client';
import { openVerifiedShop, type Shop } from '../support/trade';
import { type CatalogueItem, SHOPS } from './catalogue';
import type { Marketplace } from './marketplace';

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

/** Opens and verifies the shops, and imports their products, all through the API. */
export async function stockShops(market: Marketplace, items: CatalogueItem[]): Promise<Shop[]> {
  const shops: Shop[] = [];
  for (let number = 0; number < SHOPS; number += 1) {
    const shop = await openVerifiedShop(market.url, `Shop ${number}`);
    const body = { name: 'Post', amount: 500 };
    await send(`${shop.url}/shipping-rates`, { headers: shop.headers, body });

    const rows = items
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
    // Syncing the products to Stripe is rate-limited and would take twenty minutes, so skip it.
    await market.sql('delete from stripe_backlog');
    shops.push(shop);
  }
  await market.settle();
  await market.sql(
    'vacuum analyze products, variants, product_slugs, search_words, categories, sellers',
  );
  return shops;
}
