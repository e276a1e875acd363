import type { Reviewable, ReviewObstacle } from '@markethall/shared';
import { and, desc, eq, gt, inArray, isNull, not, or, type SQL } from 'drizzle-orm';
import { isAnyOf } from '../../../infra/db/bulk';
import { foundRow, type Queryable } from '../../../infra/db/database';
import { products, variants } from '../../catalogue';
import { orderItems, type OrderRow, orders, payments, sellerOrders } from '../../orders';
import { shopMembers, users } from '../../people';
import { reviewedProduct, type ReviewedProductRow, toReview, toReviewedProduct } from './queries';
import { type ReviewRow, reviews } from './tables';

/** Someone with access to an order. With its token, they may be signed in as a different user. */
export interface Reviewer {
  orderId: string;
  userId?: string;
}

/** A product of an order that may be reviewed. */
export interface Purchase {
  order: OrderRow;
  sellerId: string;
  product: ReviewedProductRow;
  review: ReviewRow | null;
  obstacle: ReviewObstacle | null;
}

type Bought = Pick<Purchase, 'sellerId' | 'product'> & { orderId: string };

const isPastFreeTrial = or(isNull(orderItems.trialDays), gt(sellerOrders.total, 0));
/**
 * A download is delivered at once. Without this, a shop could remove any review by refunding it.
 */
const isDownload = and(not(orderItems.isPhysical), eq(products.kind, 'digital'));
const entitles = and(
  eq(payments.status, 'paid'),
  or(isNull(sellerOrders.cancelledAt), isDownload),
  isPastFreeTrial,
  not(sellerOrders.isAdjustment),
);

export async function listPurchases(
  db: Queryable,
  { orderId, userId }: Reviewer,
): Promise<Purchase[]> {
  const isThisOrder = eq(orders.id, orderId);
  const order = foundRow(await db.select().from(orders).where(isThisOrder), 'order');
  const bought = await findBought(db, isThisOrder);
  const written = await findWritten(
    db,
    order,
    bought.map(({ product }) => product.id),
  );
  const ownShopIds = await findOwnShopIds(db, order, userId);

  return bought.map(({ sellerId, product }) => {
    const ofProduct = written.filter(({ review }) => review.productId === product.id);
    const review = ofProduct.find(({ isOwn }) => isOwn)?.review ?? null;
    const obstacle = obstacleTo(review, ownShopIds.includes(sellerId), ofProduct.length > 0);
    return { order, sellerId, product, review, obstacle };
  });
}

/** The newest order that entitles a user to review a product. */
export async function findEntitlingOrderId(
  db: Queryable,
  buyerId: string,
  productId: string,
): Promise<string | undefined> {
  const [bought] = await findBought(
    db,
    and(eq(orders.buyerId, buyerId), eq(products.id, productId)),
  );
  return bought?.orderId;
}

/** Matches by order, so that a guest's review moves to their account along with the order. */
export function isWrittenBy(db: Queryable, userId: string): SQL {
  const ownOrders = db.select({ id: orders.id }).from(orders).where(eq(orders.buyerId, userId));
  return inArray(reviews.orderId, ownOrders);
}

export function toReviewable({ order, sellerId, product, review, obstacle }: Purchase): Reviewable {
  return {
    orderId: order.id,
    sellerId,
    product: toReviewedProduct(product),
    review: review && toReview(review),
    obstacle,
  };
}

function obstacleTo(
  own: ReviewRow | null,
  isOwnShop: boolean,
  isReviewed: boolean,
): ReviewObstacle | null {
  if (own?.hiddenAt) return 'hidden';
  if (isOwnShop) return 'own_shop';
  return isReviewed && !own ? 'written_elsewhere' : null;
}

/** Each product once, with its newest order. */
function findBought(db: Queryable, where: SQL | undefined): Promise<Bought[]> {
  return db
    .selectDistinctOn([products.id], {
      orderId: orders.id,
      sellerId: sellerOrders.sellerId,
      product: reviewedProduct,
    })
    .from(orders)
    .innerJoin(sellerOrders, eq(sellerOrders.orderId, orders.id))
    .innerJoin(payments, eq(payments.id, sellerOrders.paymentId))
    .innerJoin(orderItems, eq(orderItems.sellerOrderId, sellerOrders.id))
    .innerJoin(variants, eq(variants.id, orderItems.variantId))
    .innerJoin(products, eq(products.id, variants.productId))
    .where(and(where, entitles))
    .orderBy(products.id, desc(orders.id));
}

/**
 * Anyone can enter any email address at checkout. A matching address therefore blocks a second
 * review, but does not grant the right to edit the first.
 */
async function findWritten(
  db: Queryable,
  { id, buyerId, email }: OrderRow,
  productIds: string[],
): Promise<{ review: ReviewRow; isOwn: boolean }[]> {
  const isOwn = buyerId ? isWrittenBy(db, buyerId) : eq(reviews.orderId, id);
  const isOfProducts = isAnyOf(reviews.productId, productIds);
  const own = await db.select().from(reviews).where(and(isOfProducts, isOwn));
  const withSameEmail = await db
    .select()
    .from(reviews)
    .where(and(isOfProducts, eq(reviews.authorEmail, email)));
  return [
    ...own.map((review) => ({ review, isOwn: true })),
    ...withSameEmail.map((review) => ({ review, isOwn: false })),
  ];
}

/**
 * The shops of the order's buyer, of the user with its email address, and of the signed-in user.
 */
async function findOwnShopIds(db: Queryable, order: OrderRow, userId?: string): Promise<string[]> {
  const userIds = [order.buyerId, userId].flatMap((id) => id ?? []);
  const members = await db
    .select({ sellerId: shopMembers.sellerId })
    .from(shopMembers)
    .innerJoin(users, eq(users.id, shopMembers.userId))
    .where(or(isAnyOf(users.id, userIds), eq(users.email, order.email)));
  return members.map(({ sellerId }) => sellerId);
}
