import type { NewReview } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import { onlyRow, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { newId } from '../../../infra/ids';
import { say } from '../../../infra/words';
import { toAuthorName } from './author-name';
import { notifyShopOfReview } from './notify-shop';
import { listPurchases, type Purchase, type Reviewer } from './purchases';
import { lockRatings, updateRatings } from './ratings';
import { type ReviewRow, reviews } from './tables';

type PurchaseKey = Reviewer & { productId: string };

/** Creates or updates the buyer's review of a product. */
export function writeReview(deps: Deps, key: PurchaseKey, content: NewReview): Promise<Purchase> {
  return deps.db.transaction(async (tx) => {
    const purchase = await lockPurchase(tx, key);
    refuseIfBarred(purchase);
    const { review: before } = purchase;
    const review = before
      ? await changeReview(deps, tx, before, content)
      : await addReview(deps, tx, purchase, content);
    await updateRatings(tx, before, review);
    return { ...purchase, review };
  });
}

/** A hidden review cannot be deleted, or its author could get around moderation by rewriting it. */
export function removeReview({ db }: Deps, key: PurchaseKey): Promise<Purchase> {
  return db.transaction(async (tx) => {
    const purchase = await lockPurchase(tx, key);
    const { review } = purchase;
    if (!review) return purchase;
    if (review.hiddenAt) refuseIfBarred(purchase);
    await tx.delete(reviews).where(eq(reviews.id, review.id));
    await updateRatings(tx, review, null);
    return { ...purchase, review: null };
  });
}

async function lockPurchase(tx: Transaction, key: PurchaseKey): Promise<Purchase> {
  await lockRatings(tx, [key.productId]);
  const purchase = (await listPurchases(tx, key)).find(
    ({ product }) => product.id === key.productId,
  );
  if (!purchase) throw new AppError('not_found', say('reviews.notBought'));
  return purchase;
}

function refuseIfBarred({ obstacle }: Purchase): void {
  if (obstacle === 'hidden') throw new AppError('step_not_possible', say('reviews.hidden'));
  if (obstacle === 'own_shop') throw new AppError('own_product', say('reviews.ownShop'));
  if (obstacle === 'written_elsewhere')
    throw new AppError('already_exists', say('reviews.writtenElsewhere'));
}

async function addReview(
  deps: Deps,
  tx: Transaction,
  { order, sellerId, product }: Purchase,
  content: NewReview,
): Promise<ReviewRow> {
  const row = {
    ...content,
    id: newId('review'),
    productId: product.id,
    sellerId,
    orderId: order.id,
    authorId: order.buyerId,
    authorEmail: order.email,
    authorName: toAuthorName(order.buyerName),
    createdAt: deps.now(),
  };
  const review = onlyRow(await tx.insert(reviews).values(row).returning());
  await notifyShopOfReview(deps, tx, review, product.title);
  return review;
}

async function changeReview(
  { now }: Deps,
  tx: Transaction,
  review: ReviewRow,
  content: NewReview,
): Promise<ReviewRow> {
  if (content.stars === review.stars && content.text === review.text) return review;
  const change = { ...content, editedAt: now() };
  return onlyRow(await tx.update(reviews).set(change).where(eq(reviews.id, review.id)).returning());
}
