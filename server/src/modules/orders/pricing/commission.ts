import type {
  CommissionRate,
  NewCommissionRate,
  Page,
  PageQuery,
  ShopCommission,
} from '@markethall/shared';
import { and, desc, eq, isNotNull, or, sql, type SQL } from 'drizzle-orm';
import { type Database, foundRow, onlyRow, type Queryable } from '../../../infra/db/database';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import { isInList, prepared, type Slots } from '../../../infra/db/prepared';
import { invalidField } from '../../../infra/errors';
import { newId } from '../../../infra/ids';
import { say } from '../../../infra/words';
import { categories, ensureCategories, type Offer, tidyPath } from '../../catalogue';
import { readSettings } from '../../core';
import { findSeller, sellers, shopName } from '../../people';
import { commissionRates } from './tables';

const selectApplying = prepared(
  (db, { sellerIds, categoryIds }: Slots<Record<'sellerIds' | 'categoryIds', string[]>>) => {
    const depth = sql`array_position(${categories.lineage}, ${commissionRates.categoryId})`;
    return (
      db
        .select({
          sellerId: commissionRates.sellerId,
          categoryId: categories.id,
          percent: commissionRates.percent,
        })
        .from(commissionRates)
        .leftJoin(categories, and(isInList(categories.id, categoryIds), isNotNull(depth)))
        .where(or(isInList(commissionRates.sellerId, sellerIds), isNotNull(categories.id)))
        // The most specific category comes last, so its rate overwrites the others in the map.
        .orderBy(depth)
    );
  },
);

/**
 * Returns a function that gives an offer's commission percentage. The shop's rate takes priority,
 * then the rate of the product's category or its nearest ancestor, then the default.
 */
export async function findCommission(
  db: Queryable,
  offers: Offer[],
  defaultPercent: number,
): Promise<(offer: Offer) => number> {
  const sellerIds = offers.map(({ seller }) => seller.id);
  const categoryIds = offers.flatMap(({ product }) => product.categoryId ?? []);
  const rates = await selectApplying(db, { sellerIds, categoryIds });
  const percents = new Map(rates.map((rate) => [rate.sellerId ?? rate.categoryId, rate.percent]));
  return ({ seller, product }) =>
    percents.get(seller.id) ?? percents.get(product.categoryId) ?? defaultPercent;
}

export async function readShopCommission(db: Queryable, sellerId: string): Promise<ShopCommission> {
  const [own] = await db
    .select()
    .from(commissionRates)
    .where(eq(commissionRates.sellerId, sellerId));
  if (own) return { percent: own.percent, categories: [] };

  const byCategory = await db
    .select({ name: categories.path, percent: commissionRates.percent })
    .from(commissionRates)
    .innerJoin(categories, eq(categories.id, commissionRates.categoryId))
    .orderBy(categories.key);
  return { percent: (await readSettings(db)).commissionPercent, categories: byCategory };
}

export async function listCommissionRates(
  db: Queryable,
  query: PageQuery,
): Promise<Page<CommissionRate>> {
  const rates = await selectRates(db, olderThanCursor(commissionRates.id, query), query.limit + 1);
  return toPage(rates, query, ({ id }) => id);
}

export async function setCommissionRate(
  db: Database,
  { sellerId, category, percent }: NewCommissionRate,
): Promise<CommissionRate> {
  const path = tidyPath(category);
  if (!sellerId === !path) throw invalidField('sellerId', say('pricing.shopOrCategory'));
  if (sellerId && !(await findSeller(db, sellerId)))
    throw invalidField('sellerId', say('http.notFound.shop'));

  const saved = await db.transaction(async (tx) => {
    const categoryId = path && (await ensureCategories(tx, [path]))(path)?.id;
    return tx
      .insert(commissionRates)
      .values({ id: newId('rate'), sellerId, categoryId, percent })
      .onConflictDoUpdate({
        target: sellerId ? commissionRates.sellerId : commissionRates.categoryId,
        set: { percent },
      })
      .returning();
  });
  return onlyRow(await selectRates(db, eq(commissionRates.id, onlyRow(saved).id), 1));
}

export async function removeCommissionRate(db: Queryable, id: string): Promise<CommissionRate> {
  const rate = foundRow(await selectRates(db, eq(commissionRates.id, id), 1), 'commissionRate');
  await db.delete(commissionRates).where(eq(commissionRates.id, id));
  return rate;
}

function selectRates(
  db: Queryable,
  where: SQL | undefined,
  limit: number,
): Promise<CommissionRate[]> {
  return db
    .select({
      id: commissionRates.id,
      percent: commissionRates.percent,
      shop: shopName,
      category: categories.path,
    })
    .from(commissionRates)
    .leftJoin(sellers, eq(sellers.id, commissionRates.sellerId))
    .leftJoin(categories, eq(categories.id, commissionRates.categoryId))
    .where(where)
    .orderBy(desc(commissionRates.id))
    .limit(limit);
}
