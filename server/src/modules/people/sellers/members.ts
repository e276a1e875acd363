import type { ShopRole, TeamMember } from '@markethall/shared';
import { and, eq, notInArray, type SQL } from 'drizzle-orm';
import { lockName, type Queryable, type Transaction } from '../../../infra/db/database';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { users } from '../accounts/tables';
import { listShopsOf } from './queries';
import { sellers, shopMembers } from './tables';

export function listMembers(db: Queryable, sellerId: string): Promise<TeamMember[]> {
  return db
    .select({ id: users.id, name: users.name, email: users.email, role: shopMembers.role })
    .from(shopMembers)
    .innerJoin(users, eq(users.id, shopMembers.userId))
    .where(eq(shopMembers.sellerId, sellerId))
    .orderBy(users.name, users.id);
}

/** Serialises changes to a team, so that its last two owners cannot both leave at once. */
export async function lockTeam(tx: Transaction, sellerId: string): Promise<TeamMember[]> {
  await lockName(tx, `team:${sellerId}`);
  return listMembers(tx, sellerId);
}

/** Returns the shops whose only owner is this user. Locks every team that the user is in. */
export async function listShopsOwnedAlone(
  tx: Transaction,
  userId: string,
): Promise<{ id: string; name: string }[]> {
  const ownedAlone = [];
  for (const shop of await listShopsOf(tx, userId)) {
    const owners = (await lockTeam(tx, shop.id)).filter(({ role }) => role === 'owner');
    if (owners.length === 1 && owners[0]?.id === userId) ownedAlone.push(shop);
  }
  return ownedAlone;
}

export async function addMember(
  tx: Transaction,
  sellerId: string,
  userId: string,
  role: ShopRole,
): Promise<void> {
  await tx.insert(shopMembers).values({ sellerId, userId, role });
}

export async function setRole(
  tx: Transaction,
  sellerId: string,
  userId: string,
  role: ShopRole,
): Promise<void> {
  await tx.update(shopMembers).set({ role }).where(isMember(sellerId, userId));
  await requireAnOwner(tx, sellerId);
}

export async function dropMember(tx: Transaction, sellerId: string, userId: string): Promise<void> {
  await tx.delete(shopMembers).where(isMember(sellerId, userId));
  await requireAnOwner(tx, sellerId);
}

function isMember(sellerId: string, userId: string): SQL | undefined {
  return and(eq(shopMembers.sellerId, sellerId), eq(shopMembers.userId, userId));
}

/** Rejects a change that leaves no owner, and makes sure that the contact email is an owner's. */
async function requireAnOwner(tx: Transaction, sellerId: string): Promise<void> {
  const owners = (await lockTeam(tx, sellerId)).filter(({ role }) => role === 'owner');
  const emails = owners.map(({ email }) => email);
  const [email] = emails;
  if (!email) throw new AppError('step_not_possible', say('teams.lastOwner'));
  await tx
    .update(sellers)
    .set({ email })
    .where(and(eq(sellers.id, sellerId), notInArray(sellers.email, emails)));
}
