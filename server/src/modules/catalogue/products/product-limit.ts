import { and, eq } from 'drizzle-orm';
import { lockName, type Queryable, type Transaction } from '../../../infra/db/database';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { readSettings } from '../../core';
import { getSeller } from '../../people';
import type { ProductEdit } from './merge-product';
import { products } from './tables';

/** The most products that a shop may have published, or null if there is no limit. */
export async function findProductLimit(db: Queryable, sellerId: string): Promise<number | null> {
  const { planCommissionPercent, planProductLimit } = await getSeller(db, sellerId);
  const hasPlan = planCommissionPercent !== null;
  return hasPlan ? planProductLimit : (await readSettings(db)).defaultProductLimit;
}

/** Includes products that await approval, so that approving one cannot exceed the limit. */
export function countPublished(db: Queryable, sellerId: string): Promise<number> {
  return db.$count(products, and(eq(products.sellerId, sellerId), eq(products.status, 'active')));
}

/**
 * Returns the edits that would publish a product beyond the shop's limit, or null if all fit. A shop
 * that is already over its limit keeps its products, and can still edit them.
 */
export async function findOverLimit(
  tx: Transaction,
  sellerId: string,
  edits: ProductEdit[],
): Promise<{ limit: number; room: number; excess: ProductEdit[] } | null> {
  const publishing = edits.filter((edit) => !isActive(edit.before) && isActive(edit));
  const limit = publishing.length > 0 ? await findProductLimit(tx, sellerId) : null;
  if (limit === null) return null;

  // Held until the edits are committed, so that two requests cannot both take the last place.
  await lockName(tx, `product-limit:${sellerId}`);
  const leaving = edits.filter((edit) => isActive(edit.before) && !isActive(edit));
  const room = Math.max(0, limit - (await countPublished(tx, sellerId)) + leaving.length);
  return publishing.length > room ? { limit, room, excess: publishing.slice(room) } : null;
}

export async function checkProductLimit(
  tx: Transaction,
  sellerId: string,
  edits: ProductEdit[],
): Promise<void> {
  const over = await findOverLimit(tx, sellerId, edits);
  if (!over) return;
  const { limit, room } = over;
  throw new AppError('limit_reached', say('sellerPlans.productLimit.reached', { limit, room }));
}

function isActive(whole: ProductEdit['before']): boolean {
  return whole?.product.status === 'active';
}
