import { eq, inArray, not, sql } from 'drizzle-orm';
import type { Queryable } from '../../infra/db/database';
import { sellers, type SellerRow } from '../sellers/tables';
import { isOnSale } from './queries';
import { products, variants, type ProductRow, type VariantRow } from './tables';

/** A variant with all that it takes to sell it. */
export interface Offer {
  variant: VariantRow;
  product: Pick<ProductRow, 'id' | 'slug' | 'title' | 'kind' | 'categoryId' | 'pictures'>;
  seller: Pick<SellerRow, 'id' | 'slug' | 'name' | 'stripeAccountId'>;
  isOnSale: boolean;
}

export async function findOffers(db: Queryable, variantIds: string[]): Promise<Map<string, Offer>> {
  const { id, slug, title, kind, categoryId, pictures } = products;
  const offers = await db
    .select({
      variant: variants,
      product: { id, slug, title, kind, categoryId, pictures },
      seller: {
        id: sellers.id,
        slug: sellers.slug,
        name: sellers.name,
        stripeAccountId: sellers.stripeAccountId,
      },
      isOnSale: sql<boolean>`${isOnSale} and ${not(variants.isRemoved)}`,
    })
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .where(inArray(variants.id, variantIds));
  return new Map(offers.map((offer) => [offer.variant.id, offer]));
}

export function nameOf({ product, variant }: Offer): string {
  return variant.title ? `${product.title} (${variant.title})` : product.title;
}
