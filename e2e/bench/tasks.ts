import assert from 'node:assert/strict';
import type { Cart, Page, Product, ProductCard } from '../../shared/src/index';
import { getJson } from '../support/client';
import { pick } from '../support/pick';
import { buy, refreshOrder } from '../support/trade';
import type { Task } from './load';
import type { Marketplace } from './marketplace';

const PAGE_SIZE = 24;
const FIRST_PAGES = 20;
const ADDRESS = {
  name: 'Ada Buyer',
  line1: '1 Main Street',
  city: 'Salem',
  postalCode: '97301',
  country: 'US',
};

export type TaskName = 'list' | 'search' | 'detail' | 'addToCart' | 'checkout';

export interface Listed {
  productId: string;
  variantId: string;
}

export function sampleListed(market: Marketplace): Promise<Listed[]> {
  return market.sql(
    'select product_id as "productId", id as "variantId" from variants order by random() limit 10000',
  );
}

/** The requests that a buyer's browser makes. Each response is checked. */
export async function tasksOf(
  market: Marketplace,
  searchWords: string[],
): Promise<Record<TaskName, Task>> {
  const api = `${market.url}/api/v1`;
  const listed = await sampleListed(market);
  const cursors = [''];
  while (cursors.length < FIRST_PAGES) {
    cursors.push((await listPage(market, `cursor=${cursors.at(-1)}`)).nextCursor ?? '');
  }

  return {
    list: () => listPage(market, `cursor=${pick(cursors)}`),
    async search() {
      const word = pick(searchWords);
      const { data } = await listPage(market, `q=${word}`);
      assert(data.every(({ slug }) => slug.includes(word)));
    },
    async detail() {
      const { productId } = pick(listed);
      const { id, variants } = await getJson<Product>(`${api}/products/${productId}`);
      assert(id === productId && variants.every(({ price }) => price > 0));
    },
    async addToCart() {
      const { variantId } = pick(listed);
      const { items } = await getJson<Cart>(`${api}/cart/items`, {
        body: { variantId, quantity: 1 },
      });
      assert(items.length === 1 && items[0]?.variantId === variantId && !items[0].problem);
    },
    checkout: () => completeSale(market, [pick(listed).variantId, pick(listed).variantId]),
  };
}

export async function listPage({ url }: Marketplace, query: string): Promise<Page<ProductCard>> {
  const page = await getJson<Page<ProductCard>>(
    `${url}/api/v1/products?limit=${PAGE_SIZE}&${query}`,
  );
  assert(
    page.data.length === PAGE_SIZE &&
      page.data.every((card) => card.title && card.slug && card.price > 0),
  );
  return page;
}

/** A new guest checks out, pays in the sandbox and returns to the order page. */
export async function completeSale({ url }: Marketplace, variantIds: string[]): Promise<void> {
  const checkout = await buy(url, variantIds, { shippingAddress: ADDRESS });
  const order = await refreshOrder(url, checkout);
  assert(order.status === 'paid' && order.amountPaid === checkout.total);
}
