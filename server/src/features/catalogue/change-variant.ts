import type { Variant, VariantChange } from '@markethall/shared';
import { and, eq } from 'drizzle-orm';
import { onlyRow } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { notFound } from '../../infra/errors';
import { lockProduct, toVariant } from './queries';
import { lockVariants, saveVariants } from './save-variants';
import { queueStripeSync } from './sync-to-stripe';
import { products, variants } from './tables';

export function changeVariant(
  deps: Deps,
  { sellerId, variantId }: { sellerId: string; variantId: string },
  change: VariantChange,
): Promise<Variant> {
  return deps.db.transaction(async (tx) => {
    const [key] = await tx
      .select({ sellerId: products.sellerId, productId: products.id })
      .from(variants)
      .innerJoin(products, eq(products.id, variants.productId))
      .where(and(eq(variants.id, variantId), eq(products.sellerId, sellerId)));
    if (!key) throw notFound('variant');

    await lockProduct(tx, key);
    const stored = await lockVariants(tx, key.productId);
    if (!stored.some(({ id }) => id === variantId)) throw notFound('variant');

    const saved = await saveVariants(tx, {
      productId: key.productId,
      currency: deps.currency,
      stored,
      listed: stored.map(({ id, price }) => ({ id, price, ...(id === variantId && change) })),
      pathOf: (_index, field) => field,
    });
    const variant = onlyRow(saved.filter(({ id }) => id === variantId));
    if (!variant.stripePriceId) await queueStripeSync(deps, tx, key);
    return toVariant(variant);
  });
}
