import type { NewProduct, Product } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { queueStripeSync } from '../stripe-sync/sync-to-stripe';
import { newProduct, type ProductEdit } from './merge-product';
import { getOwnProduct } from './queries';
import { saveProducts } from './save-products';

export async function createProduct(
  deps: Deps,
  sellerId: string,
  product: NewProduct,
): Promise<Product> {
  return saveNewProduct(deps, newProduct(deps, sellerId, product));
}

export async function saveNewProduct(deps: Deps, edit: ProductEdit): Promise<Product> {
  const key = { sellerId: edit.product.sellerId, productId: edit.product.id };
  await deps.db.transaction(async (tx) => {
    await saveProducts(deps, tx, key.sellerId, [edit]);
    await queueStripeSync(deps, tx, key);
  });
  return getOwnProduct(deps, key);
}
