import type { Product, ProductChange, ProductStatus } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { Deps } from '../../infra/deps';
import { categoryIdFor } from './categories';
import { getOwnProduct, lockProduct, type ProductKey } from './queries';
import { lockVariants, saveVariants } from './save-variants';
import { queueStripeSync } from './sync-to-stripe';
import { products } from './tables';

type Change = Omit<ProductChange, 'status'> & { status?: ProductStatus };

/** The slug stays, so that links to the product keep working. */
export async function changeProduct(deps: Deps, key: ProductKey, change: Change): Promise<Product> {
  const { productId } = key;
  const { category, variants: listed, ...details } = change;

  await deps.db.transaction(async (tx) => {
    const product = await lockProduct(tx, key);
    const categoryId =
      category === undefined ? product.categoryId : await categoryIdFor(tx, category);
    await tx
      .update(products)
      .set({ ...details, categoryId })
      .where(eq(products.id, productId));
    if (listed) {
      const stored = await lockVariants(tx, productId);
      await saveVariants(tx, { productId, currency: deps.currency, stored, listed });
    }
    await queueStripeSync(deps, tx, key);
  });
  return getOwnProduct(deps, key);
}
