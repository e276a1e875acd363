import type { Approval } from '@markethall/shared';
import { and, inArray } from 'drizzle-orm';
import { isAnyOf } from '../../infra/db/bulk';
import type { Queryable } from '../../infra/db/database';
import { readSettings } from '../marketplace/queries';
import { sellers } from './tables';

/** A step from one approval to another. It passes over whatever is in none of the states `from`. */
export interface ApprovalMove {
  from: Approval[];
  to: Approval;
  reason: string | null;
}

export async function approvalOfNewShop(db: Queryable): Promise<Approval> {
  return (await readSettings(db)).approvesShops ? 'pending' : 'approved';
}

/** Answers the ids of the shops that it moved. */
export async function moveShops(
  db: Queryable,
  ids: string[],
  { from, to, reason }: ApprovalMove,
): Promise<string[]> {
  const moved = await db
    .update(sellers)
    .set({ approval: to, approvalReason: reason })
    .where(and(isAnyOf(sellers.id, ids), inArray(sellers.approval, from)))
    .returning({ id: sellers.id });
  return moved.map(({ id }) => id);
}
