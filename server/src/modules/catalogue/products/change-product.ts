import type { Product } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { queueStripeSync } from '../stripe-sync/sync-to-stripe';
import { lockProduct } from './lock-products';
import { type Change, mergeProduct } from './merge-product';
import { getOwnProduct, type ProductKey } from './queries';
import { saveProducts } from './save-products';

export async function changeProduct(deps: Deps, key: ProductKey, change: Change): Promise<Product> {
  await deps.db.transaction(async (tx) => {
    const edit = mergeProduct(deps, await lockProduct(tx, key), change);
    await saveProducts(deps, tx, key.sellerId, [edit]);
    await queueStripeSync(deps, tx, key);
  });
  return getOwnProduct(deps, key);
}
