import type { Interval, ProductCard } from '@markethall/shared';
import { sql } from 'drizzle-orm';
import { type StoredPicture, toImage } from '../../../infra/storage/pictures';
import { toRating } from '../../people';

export type CardRow = [
  id: string,
  slug: string,
  title: string,
  price: number,
  compareAtPrice: number | null,
  interval: Interval | null,
  trialDays: number | null,
  priceVaries: boolean,
  isInStock: boolean,
  cover: StoredPicture | null,
  ratingCount: number,
  ratingSum: number,
  shopId: string,
  shopSlug: string,
  shopName: string,
  isOnHoliday: boolean,
];

/** Avoids `exists`, for which PostgreSQL may hash every variant just to check a few products. */
export const hasStock = sql`(select true from variants
  where product_id = products.id and not is_removed and stock is distinct from 0 limit 1) is not null`;

/**
 * For a query that joins `products` and `sellers`. Reading a card as one JSON value is several
 * times faster than reading separate columns.
 */
export const cardColumn = sql<CardRow>`json_build_array(
  products.id, products.slug, title, lowest_price, lowest_compare_at_price, lowest_interval,
  lowest_trial_days, price_varies,
  ${hasStock},
  pictures -> 0, products.rating_count, products.rating_sum,
  sellers.id, sellers.slug, sellers.name, is_on_holiday)`;

export function toCard(row: CardRow, currency: string): ProductCard {
  const [
    id,
    slug,
    title,
    price,
    compareAtPrice,
    interval,
    trialDays,
    priceVaries,
    isInStock,
    cover,
    ratingCount,
    ratingSum,
    shopId,
    shopSlug,
    shopName,
    isOnHoliday,
  ] = row;
  return {
    id,
    slug,
    title,
    price,
    compareAtPrice: compareAtPrice !== null && compareAtPrice > price ? compareAtPrice : null,
    interval,
    trialDays,
    priceVaries,
    currency,
    soldOut: !isInStock,
    isOnHoliday,
    rating: toRating({ ratingCount, ratingSum }),
    image: cover && toImage(cover),
    shop: { id: shopId, slug: shopSlug, name: shopName },
  };
}
