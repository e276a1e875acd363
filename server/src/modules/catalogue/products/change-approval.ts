import { and, inArray, type SQL } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { ApprovalChange } from '../../people';
import { publishUpdates } from './events';
import { type ProductRow, products } from './tables';

export type ModeratedProduct = Pick<ProductRow, 'id' | 'sellerId' | 'title'>;

/** Locks the products in id order, as an edit does, to avoid deadlocks. */
export async function changeProductApproval(
  deps: Deps,
  tx: Transaction,
  where: SQL | undefined,
  { from, to, reason }: ApprovalChange,
): Promise<ModeratedProduct[]> {
  const locked = tx
    .select({ id: products.id })
    .from(products)
    .where(and(where, inArray(products.approval, from)))
    .orderBy(products.id)
    .for('no key update');
  const changed = await tx
    .update(products)
    .set({ approval: to, approvalReason: reason })
    .where(inArray(products.id, locked))
    .returning({ id: products.id, sellerId: products.sellerId, title: products.title });
  await publishUpdates(deps, tx, changed);
  return changed;
}
