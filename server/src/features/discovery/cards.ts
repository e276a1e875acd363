import type { ProductCard, ShopName } from '@markethall/shared';
import { onlyRow } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { toCoverImage } from '../../infra/storage/pictures';
import { findVariantsByProduct } from '../catalogue/queries';
import { products, type ProductRow } from '../catalogue/tables';
import { shopName } from '../sellers/queries';

/** What `toCards` needs, from a query that joins `products` and `sellers`. */
export const cardColumns = {
  id: products.id,
  slug: products.slug,
  title: products.title,
  pictures: products.pictures,
  shop: shopName,
};

type CardRow = Pick<ProductRow, 'id' | 'slug' | 'title' | 'pictures'> & { shop: ShopName };

export async function toCards({ db, currency }: Deps, rows: CardRow[]): Promise<ProductCard[]> {
  const variantsOf = await findVariantsByProduct(
    db,
    rows.map(({ id }) => id),
  );
  return rows.map(({ id, slug, title, pictures, shop }) => {
    const all = variantsOf.get(id) ?? [];
    const { price, compareAtPrice, interval, trialDays } = onlyRow(
      all.toSorted((a, b) => a.price - b.price),
    );
    return {
      id,
      slug,
      title,
      price,
      compareAtPrice: compareAtPrice !== null && compareAtPrice > price ? compareAtPrice : null,
      interval,
      trialDays,
      priceVaries: all.some((variant) => variant.price !== price),
      currency,
      soldOut: all.every(({ stock }) => stock === 0),
      image: toCoverImage(pictures),
      shop,
    };
  });
}
