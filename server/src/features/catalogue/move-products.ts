import { and, inArray, type SQL } from 'drizzle-orm';
import type { Queryable } from '../../infra/db/database';
import type { ApprovalMove } from '../sellers/approval';
import { products, type ProductRow } from './tables';

export type MovedProduct = Pick<ProductRow, 'id' | 'sellerId' | 'title'>;

/** Changes products' approval. It takes the locks that an edit takes, in the same order. */
export function moveProducts(
  db: Queryable,
  where: SQL | undefined,
  { from, to, reason }: ApprovalMove,
): Promise<MovedProduct[]> {
  const locked = db
    .select({ id: products.id })
    .from(products)
    .where(and(where, inArray(products.approval, from)))
    .orderBy(products.id)
    .for('no key update');
  return db
    .update(products)
    .set({ approval: to, approvalReason: reason })
    .where(inArray(products.id, locked))
    .returning({ id: products.id, sellerId: products.sellerId, title: products.title });
}
