import { z } from 'zod';
import { Id, pageOf, PageQuery, requiredText, text, Time, wholeNumber } from './fields';
import { phrase } from './phrases';
import { Image, Rating } from './products';
import type { RouteTable } from './route';

const MAX_LENGTH = 2000;

const Stars = wholeNumber(1, 5);

const ReviewedProduct = z.object({
  id: Id,
  slug: z.string(),
  title: z.string(),
  image: Image.nullable(),
});

export const Review = z.object({
  id: Id,
  stars: z.int(),
  text: z.string(),
  /** A first name and an initial. Null for a buyer who gave no name. */
  author: z.string().nullable(),
  reply: z.object({ text: z.string(), at: Time }).nullable(),
  createdAt: Time,
  editedAt: Time.nullable(),
});
export type Review = z.infer<typeof Review>;

export const ShopReview = Review.extend({
  /** Null, to all but its shop, while it is not on sale. */
  product: ReviewedProduct.nullable(),
});
export type ShopReview = z.infer<typeof ShopReview>;

export const ReviewSummary = z.object({
  rating: Rating.nullable(),
  /** From five stars down to one. */
  spread: z.array(z.object({ stars: z.int(), count: z.int() })),
});
export type ReviewSummary = z.infer<typeof ReviewSummary>;

export const ReviewObstacle = z.enum([
  'own_shop',
  /** The marketplace's owner has hidden the review. */
  'hidden',
  /** From an order with the same e-mail address, which the caller may not hold. */
  'written_elsewhere',
]);
export type ReviewObstacle = z.infer<typeof ReviewObstacle>;

/** A product that a buyer has paid for, with what they said of it. */
export const Reviewable = z.object({
  orderId: Id,
  sellerId: Id,
  product: ReviewedProduct,
  review: Review.nullable(),
  /** Why they cannot write or change a review of it. */
  obstacle: ReviewObstacle.nullable(),
});
export type Reviewable = z.infer<typeof Reviewable>;

export const NewReview = z.strictObject({ stars: Stars, text: text(MAX_LENGTH).default('') });
export type NewReview = z.infer<typeof NewReview>;

export const ReviewsQuery = PageQuery.extend({
  stars: z.coerce.number(phrase('number')).pipe(Stars).optional(),
});
export type ReviewsQuery = z.infer<typeof ReviewsQuery>;

export const OwnReviewsQuery = ReviewsQuery.extend({
  status: z.enum(['unanswered', 'answered']).optional(),
});
export type OwnReviewsQuery = z.infer<typeof OwnReviewsQuery>;

export const reviewsApi = {
  'GET /products/:idOrSlug/reviews': {
    summary: "A product's reviews, newest first",
    access: 'anyone',
    query: ReviewsQuery,
    response: pageOf(Review),
  },
  'GET /products/:idOrSlug/review-summary': {
    summary: "A product's rating, and the spread of its stars",
    access: 'anyone',
    response: ReviewSummary,
  },
  'GET /shops/:idOrSlug/reviews': {
    summary: "The reviews of all a shop's products, newest first",
    access: 'anyone',
    query: ReviewsQuery,
    response: pageOf(ShopReview),
  },
  'GET /shops/:idOrSlug/review-summary': {
    summary: "A shop's rating, and the spread of its stars",
    access: 'anyone',
    response: ReviewSummary,
  },
  'GET /products/:productId/own-review': {
    summary: "The caller's purchase of a product with their review, or null if they have none",
    access: 'signed-in',
    response: z.object({ reviewable: Reviewable.nullable() }),
  },
  'GET /orders/:orderId/reviews': {
    summary: "An order's paid and uncancelled products, each with the buyer's review",
    access: 'order-holder',
    response: z.object({ data: z.array(Reviewable) }),
  },
  'PUT /orders/:orderId/reviews/:productId': {
    summary: 'Review a product of an order, or change that review',
    access: 'order-holder',
    body: NewReview,
    response: Reviewable,
  },
  'DELETE /orders/:orderId/reviews/:productId': {
    summary: "Remove the buyer's review, and the shop's reply with it",
    access: 'order-holder',
    response: Reviewable,
  },
  'GET /sellers/:sellerId/reviews': {
    summary: "The shop's reviews, newest first",
    access: 'shop-member',
    query: OwnReviewsQuery,
    response: pageOf(ShopReview),
  },
  'GET /sellers/:sellerId/review-summary': {
    summary: "The shop's rating, and the spread of its stars",
    access: 'shop-member',
    response: ReviewSummary,
  },
  'PUT /sellers/:sellerId/reviews/:reviewId/reply': {
    summary: 'Reply to a review in public, or change that reply',
    access: 'shop-member',
    body: z.strictObject({ text: requiredText(MAX_LENGTH) }),
    response: Review,
  },
  'DELETE /sellers/:sellerId/reviews/:reviewId/reply': {
    summary: "Remove the shop's reply",
    access: 'shop-member',
    response: Review,
  },
} satisfies RouteTable;
