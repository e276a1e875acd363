import type { Seller, ShopName, Viewer } from '@markethall/shared';
import { and, eq } from 'drizzle-orm';
import type { Queryable } from '../../infra/db/database';
import { notFound } from '../../infra/errors';
import type { User } from '../../infra/http/handler';
import { sellers, shopMembers, type SellerRow } from './tables';

/** The columns of a `ShopName`. */
export const shopName = { id: sellers.id, slug: sellers.slug, name: sellers.name };

export async function findSeller(db: Queryable, sellerId: string): Promise<SellerRow | undefined> {
  const [seller] = await db.select().from(sellers).where(eq(sellers.id, sellerId));
  return seller;
}

export async function getSeller(db: Queryable, sellerId: string): Promise<SellerRow> {
  const seller = await findSeller(db, sellerId);
  if (!seller) throw notFound('shop');
  return seller;
}

export async function isShopMember(
  db: Queryable,
  sellerId: string,
  userId: string,
): Promise<boolean> {
  const isThisOne = and(eq(shopMembers.userId, userId), eq(shopMembers.sellerId, sellerId));
  return (await db.$count(shopMembers, isThisOne)) > 0;
}

export function listShopsOf(db: Queryable, userId: string): Promise<ShopName[]> {
  return db
    .select(shopName)
    .from(shopMembers)
    .innerJoin(sellers, eq(sellers.id, shopMembers.sellerId))
    .where(eq(shopMembers.userId, userId))
    .orderBy(sellers.id);
}

export async function readViewer(db: Queryable, user: User | null): Promise<Viewer> {
  if (!user) return { user: null, roles: [], shops: [] };
  const { id, name, email, isOwner } = user;
  const viewer: Viewer = {
    user: { id, name, email },
    roles: ['buyer'],
    shops: await listShopsOf(db, id),
  };
  if (viewer.shops.length > 0) viewer.roles.push('seller');
  if (isOwner) viewer.roles.push('owner');
  return viewer;
}

export function toSeller(row: SellerRow): Seller {
  return {
    id: row.id,
    slug: row.slug,
    name: row.name,
    description: row.description,
    country: row.country,
    stripeAccountId: row.stripeAccountId,
    status: row.status,
    chargesEnabled: row.chargesEnabled,
    payoutsEnabled: row.payoutsEnabled,
    detailsSubmitted: row.detailsSubmitted,
    requirements: row.requirements,
    takesPayOnPickup: row.takesPayOnPickup,
    bankDetails: row.bankDetails,
    createdAt: row.createdAt.toISOString(),
  };
}
