import type { Lookup } from '@markethall/shared';
import { and, type Column, desc, eq, isNull, sql, type SQL } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { hasWordsStarting } from '../../../infra/db/word-search';
import { orders, sellerOrders } from '../../orders';
import { sellers, users } from '../../people';
import { isSellerOrderKnownAs, looksLikeStripeId } from './stripe-ids';

const MAX_ORDERS = 8;
const MAX_OTHERS = 5;

export async function lookUp(db: Queryable, typed: string): Promise<Lookup> {
  const [found, people, shops] = await Promise.all([
    findOrders(db, typed),
    findPeople(db, typed),
    findShops(db, typed),
  ]);
  return { orders: found, people, shops };
}

async function findOrders(db: Queryable, typed: string): Promise<Lookup['orders']> {
  const { number, buyerName, email, createdAt } = orders;
  const rows = await db
    .select({
      sellerOrderId: sellerOrders.id,
      shopName: sellers.name,
      total: sellerOrders.total,
      number,
      buyerName,
      email,
      createdAt,
    })
    .from(sellerOrders)
    .innerJoin(orders, eq(orders.id, sellerOrders.orderId))
    .innerJoin(sellers, eq(sellers.id, sellerOrders.sellerId))
    .where(isOrderFor(typed))
    .orderBy(exactFirst(email, typed), desc(createdAt), sellerOrders.id)
    .limit(MAX_ORDERS);
  return rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() }));
}

function isOrderFor(typed: string): SQL | undefined {
  const [, number] = /^#?(\d{1,15})$/.exec(typed) ?? [];
  if (number) return eq(orders.number, Number(number));
  if (looksLikeStripeId(typed)) return isSellerOrderKnownAs(typed);
  return hasWordsStarting(typed, orders.buyerName, orders.email);
}

function findPeople(db: Queryable, typed: string): Promise<Lookup['people']> {
  const { id, name, email } = users;
  return db
    .select({ id, name, email })
    .from(users)
    .where(and(hasWordsStarting(typed, name, email), isNull(users.deletedAt)))
    .orderBy(exactFirst(email, typed), name, id)
    .limit(MAX_OTHERS);
}

function findShops(db: Queryable, typed: string): Promise<Lookup['shops']> {
  const { id, name, email } = sellers;
  const where = looksLikeStripeId(typed)
    ? eq(sellers.stripeAccountId, typed)
    : hasWordsStarting(typed, name, email);
  return db
    .select({ id, name, email })
    .from(sellers)
    .where(where)
    .orderBy(exactFirst(name, typed), name, id)
    .limit(MAX_OTHERS);
}

function exactFirst(column: Column, typed: string): SQL {
  return sql`lower(${column}) <> lower(${typed})`;
}
