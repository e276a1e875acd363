import type {
  OwnReviewsQuery,
  Page,
  Review,
  Reviewable,
  ReviewsQuery,
  ReviewSummary,
  ShopReview,
} from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { and, count, desc, eq, isNotNull, isNull, sql, type SQL } from 'drizzle-orm';
import { foundRow, type Queryable } from '../../../infra/db/database';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import type { CallingKey } from '../../../infra/http/handler';
import { toCoverImage } from '../../../infra/storage/pictures';
import { isKnownAs, isOnSale, isPublished, type ProductRow, products } from '../../catalogue';
import { isOpen, isReadableByKey, isShopKnownAs, sellers, toRating } from '../../people';
import { type ReviewRow, reviews } from './tables';

/** The product or shop whose reviews are wanted. */
export type Subject = { productId: string } | { sellerId: string };

export const reviewedProduct = {
  id: products.id,
  slug: products.slug,
  title: products.title,
  pictures: products.pictures,
};

export type ReviewedProductRow = Pick<ProductRow, keyof typeof reviewedProduct>;

const STATUSES = { unanswered: isNull(reviews.reply), answered: isNotNull(reviews.reply) };

export async function getPublicProduct(
  db: Queryable,
  idOrSlug: string,
  key: CallingKey | null,
): Promise<Subject> {
  const rows = await db
    .select({ productId: products.id })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .where(and(isKnownAs(idOrSlug), isOnSale, isReadableByKey(key)));
  return foundRow(rows, 'product');
}

export async function getOpenShop(
  db: Queryable,
  idOrSlug: string,
  key: CallingKey | null,
): Promise<Subject> {
  const rows = await db
    .select({ sellerId: sellers.id })
    .from(sellers)
    .where(and(isShopKnownAs(idOrSlug), isOpen, isReadableByKey(key)));
  return foundRow(rows, 'shop');
}

export async function listReviews(
  db: Queryable,
  subject: Subject,
  query: ReviewsQuery,
): Promise<Page<Review>> {
  const rows = await db
    .select()
    .from(reviews)
    .where(isOnPage(subject, query))
    .orderBy(desc(reviews.id))
    .limit(query.limit + 1);
  return toPage(rows.map(toReview), query, ({ id }) => id);
}

export async function listWithProducts(
  db: Queryable,
  subject: Subject,
  query: OwnReviewsQuery,
  viewer: 'anyone' | 'shop',
): Promise<Page<ShopReview>> {
  const rows = await db
    .select({ review: reviews, product: reviewedProduct, isPublic: sql<boolean>`${isPublished}` })
    .from(reviews)
    .innerJoin(products, eq(products.id, reviews.productId))
    .where(isOnPage(subject, query))
    .orderBy(desc(reviews.id))
    .limit(query.limit + 1);
  const found = rows.map(({ review, product, isPublic }) => ({
    ...toReview(review),
    product: isPublic || viewer === 'shop' ? toReviewedProduct(product) : null,
  }));
  return toPage(found, query, ({ id }) => id);
}

export async function summarise(db: Queryable, subject: Subject): Promise<ReviewSummary> {
  const rows = await db
    .select({ stars: reviews.stars, count: count() })
    .from(reviews)
    .where(isShownFor(subject))
    .groupBy(reviews.stars);
  return {
    rating: toRating({
      ratingCount: sum(rows.map((row) => row.count)),
      ratingSum: sum(rows.map((row) => row.count * row.stars)),
    }),
    spread: [5, 4, 3, 2, 1].map(
      (stars) => rows.find((row) => row.stars === stars) ?? { stars, count: 0 },
    ),
  };
}

export function toReview(row: ReviewRow): Review {
  const { id, stars, text, reply, repliedAt } = row;
  return {
    id,
    stars,
    text,
    author: row.authorName,
    reply: reply && repliedAt ? { text: reply, at: repliedAt.toISOString() } : null,
    createdAt: row.createdAt.toISOString(),
    editedAt: row.editedAt?.toISOString() ?? null,
  };
}

export function toReviewedProduct({
  pictures,
  ...names
}: ReviewedProductRow): Reviewable['product'] {
  return { ...names, image: toCoverImage(pictures) };
}

function isShownFor(subject: Subject): SQL | undefined {
  const isOfSubject =
    'productId' in subject
      ? eq(reviews.productId, subject.productId)
      : eq(reviews.sellerId, subject.sellerId);
  return and(isOfSubject, isNull(reviews.hiddenAt));
}

function isOnPage(subject: Subject, query: OwnReviewsQuery): SQL | undefined {
  return and(
    isShownFor(subject),
    query.stars ? eq(reviews.stars, query.stars) : undefined,
    query.status && STATUSES[query.status],
    olderThanCursor(reviews.id, query),
  );
}
