import type { ProductCard, ShopName } from '@markethall/shared';
import { onlyRow } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { toCoverImage } from '../../infra/storage/pictures';
import { findVariantsByProduct } from '../catalogue/queries';
import { products, type ProductRow } from '../catalogue/tables';
import { toRating } from '../sellers/columns';
import { shopName } from '../sellers/queries';
import { sellers } from '../sellers/tables';

/** What `toCards` needs, from a query that joins `products` and `sellers`. */
export const cardColumns = {
  id: products.id,
  slug: products.slug,
  title: products.title,
  pictures: products.pictures,
  ratingCount: products.ratingCount,
  ratingSum: products.ratingSum,
  isOnHoliday: sellers.isOnHoliday,
  shop: shopName,
};

type CardRow = Pick<
  ProductRow,
  'id' | 'slug' | 'title' | 'pictures' | 'ratingCount' | 'ratingSum'
> & { isOnHoliday: boolean; shop: ShopName };

export async function toCards({ db, currency }: Deps, rows: CardRow[]): Promise<ProductCard[]> {
  const variantsOf = await findVariantsByProduct(
    db,
    rows.map(({ id }) => id),
  );
  return rows.map((row) => {
    const { id, slug, title, pictures, isOnHoliday, shop } = row;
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
      isOnHoliday,
      rating: toRating(row),
      image: toCoverImage(pictures),
      shop,
    };
  });
}
