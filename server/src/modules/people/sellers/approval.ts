import type { Approval } from '@markethall/shared';
import { and, eq, exists, inArray, not, type SQL } from 'drizzle-orm';
import { isAnyOf } from '../../../infra/db/bulk';
import type { Queryable } from '../../../infra/db/database';
import { readSettings } from '../../core';
import { sellers, shopMembers } from './tables';

/** A step from one approval to another. It passes over whatever is in none of the states `from`. */
export interface ApprovalMove {
  from: Approval[];
  to: Approval;
  reason: string | null;
}

export async function approvalOfNewShop(db: Queryable): Promise<Approval> {
  return (await readSettings(db)).approvesShops ? 'pending' : 'approved';
}

/** Answers the ids of the shops that it moved. It locks them by id, as a rating does. */
export async function moveShops(
  db: Queryable,
  ids: string[],
  { from, to, reason }: ApprovalMove,
): Promise<string[]> {
  const locked = db
    .select({ id: sellers.id })
    .from(sellers)
    .where(and(isAnyOf(sellers.id, ids), inArray(sellers.approval, from), hasTeam(db)))
    .orderBy(sellers.id)
    .for('no key update');
  const moved = await db
    .update(sellers)
    .set({ approval: to, approvalReason: reason })
    .where(inArray(sellers.id, locked))
    .returning({ id: sellers.id });
  return moved.map(({ id }) => id);
}

export async function isAnyClosed(db: Queryable, ids: string[]): Promise<boolean> {
  return (await db.$count(sellers, and(isAnyOf(sellers.id, ids), not(hasTeam(db))))) > 0;
}

/** A shop that closed with its last owner's account has none, so nobody would ship what it sold. */
function hasTeam(db: Queryable): SQL {
  return exists(db.select().from(shopMembers).where(eq(shopMembers.sellerId, sellers.id)));
}
