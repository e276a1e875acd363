import type { NewProduct, Product } from '@markethall/shared';
import type { Deps } from '../../infra/deps';
import { newId } from '../../infra/ids';
import { insertWithSlug } from '../../infra/slugs';
import { categoryIdFor } from './categories';
import { getOwnProduct } from './queries';
import { saveVariants } from './save-variants';
import { queueStripeSync } from './sync-to-stripe';
import { products } from './tables';

export async function createProduct(
  deps: Deps,
  sellerId: string,
  product: NewProduct,
): Promise<Product> {
  const { db, currency, now } = deps;
  const { category, variants, ...details } = product;
  const productId = newId('prod');

  await db.transaction(async (tx) => {
    const categoryId = await categoryIdFor(tx, category);
    const values = { ...details, id: productId, sellerId, categoryId, createdAt: now() };
    await insertWithSlug(product.title, (slug) =>
      tx
        .insert(products)
        .values({ ...values, slug })
        .onConflictDoNothing()
        .returning({ id: products.id }),
    );
    await saveVariants(tx, { productId, currency, stored: [], listed: variants });
    await queueStripeSync(deps, tx, { sellerId, productId });
  });
  return getOwnProduct(deps, { sellerId, productId });
}
