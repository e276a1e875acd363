import type { Product, StockChange } from '@markethall/shared';
import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../../infra/collections';
import { isAnyOf } from '../../../infra/db/bulk';
import { onlyRow, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { announce, type News } from '../../people';
import type { WholeProduct } from './lock-products';
import type { ProductEdit } from './merge-product';
import { selectProducts, toVariant } from './queries';
import { type ProductRow, products } from './tables';

/** So many are held in memory at once, where a change reaches a whole shop or category. */
const PRODUCTS_PER_READ = 500;

interface ProductChange {
  type: 'product.created' | 'product.updated' | 'product.archived';
  id: string;
  sellerId: string;
}

/** For products that were changed by anything but their seller's edit. */
export async function announceUpdates(
  deps: Deps,
  tx: Transaction,
  updated: Omit<ProductChange, 'type'>[],
): Promise<void> {
  for (let start = 0; start < updated.length; start += PRODUCTS_PER_READ) {
    const changes = updated
      .slice(start, start + PRODUCTS_PER_READ)
      .map((product): ProductChange => ({ ...product, type: 'product.updated' }));
    await announce(deps, tx, productNews(changes));
  }
}

/** The products are read together, and only if someone listens. */
function productNews(changes: ProductChange[]): News[] {
  let reading: Promise<Map<string, Product[]>> | undefined;
  async function readAll(deps: Deps): Promise<Map<string, Product[]>> {
    const ids = changes.map(({ id }) => id);
    const found = await selectProducts(deps, isAnyOf(products.id, ids), ids.length);
    return groupBy(found, ({ id }) => id);
  }
  return changes.map(({ type, id, sellerId }) => ({
    type,
    sellerIds: [sellerId],
    read: async (deps) => onlyRow((await (reading ??= readAll(deps))).get(id) ?? []),
  }));
}

export type StockMove = StockChange & Pick<ProductRow, 'lowStockAt'>;

export function stockNews({ lowStockAt, ...change }: StockMove): News[] {
  const [stock, previous] = [change.stock ?? Infinity, change.previousStock ?? Infinity];
  if (stock === previous) return [];
  const fellTo = (level: number): boolean => stock <= level && previous > level;
  const about = { sellerIds: [change.sellerId], read: () => change };

  const news: News[] = [{ type: 'stock.changed', ...about }];
  if (lowStockAt !== null && fellTo(lowStockAt)) news.push({ type: 'stock.low', ...about });
  if (fellTo(0)) news.push({ type: 'stock.sold_out', ...about });
  return news;
}

export function newsOfEdits(edits: ProductEdit[]): News[] {
  return [...productNews(edits.flatMap(changeOf)), ...edits.flatMap(stockNewsOf)];
}

function changeOf(edit: ProductEdit): ProductChange[] {
  const { before, product } = edit;
  const { id, sellerId, status } = product;
  if (!before) return [{ type: 'product.created', id, sellerId }];
  if (isDeepStrictEqual(contentOf(before), contentOf(edit))) return [];
  const wasArchived = status === 'archived' && before.product.status !== 'archived';
  return [{ type: wasArchived ? 'product.archived' : 'product.updated', id, sellerId }];
}

/** Without the stock, which has events of its own. */
function contentOf({ product, variants, categoryPath }: WholeProduct): object {
  const listed = variants.map((variant) => ({ ...toVariant(variant), stock: null }));
  return { ...product, updatedAt: null, categoryPath, variants: listed };
}

function stockNewsOf({ before, product, variants }: ProductEdit): News[] {
  const { id: productId, sellerId, lowStockAt } = product;
  const stored = new Map(before?.variants.map(({ id, stock }) => [id, stock]));
  return variants.flatMap(({ id: variantId, sku, stock }) => {
    const previousStock = stored.get(variantId);
    if (previousStock === undefined) return [];
    return stockNews({ sellerId, productId, variantId, sku, stock, previousStock, lowStockAt });
  });
}
