import type { CommissionTerms, ShopCommission } from '@markethall/shared';
import { and, eq, isNotNull, or, sql } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { isInList, prepared, type Slots } from '../../../infra/db/prepared';
import { categories, type Offer } from '../../catalogue';
import { type MarketplaceRow, readSettings } from '../../core';
import { getSeller } from '../../people';
import { commissionRates, type RateTerms, rateTerms } from './tables';

export type DefaultCommission = Pick<
  MarketplaceRow,
  'commissionPercent' | 'commissionFixed' | 'commissionMinimum'
>;

type Shop = Pick<Offer['seller'], 'id' | 'planCommissionPercent'>;

/** What the commission on a product depends on. */
export interface Listed {
  seller: Shop;
  product: Pick<Offer['product'], 'categoryId'>;
}

const selectApplying = prepared(
  (db, { sellerIds, categoryIds }: Slots<Record<'sellerIds' | 'categoryIds', string[]>>) => {
    const depth = sql`array_position(${categories.lineage}, ${commissionRates.categoryId})`;
    return db
      .select({ sellerId: commissionRates.sellerId, categoryId: categories.id, ...rateTerms })
      .from(commissionRates)
      .leftJoin(categories, and(isInList(categories.id, categoryIds), isNotNull(depth)))
      .where(or(isInList(commissionRates.sellerId, sellerIds), isNotNull(categories.id)))
      .orderBy(depth);
  },
);

/** Returns a function that gives the commission terms of any of these offers. */
export async function findCommission(
  db: Queryable,
  offers: Listed[],
  defaults: DefaultCommission,
): Promise<(offer: Listed) => CommissionTerms> {
  const sellerIds = offers.map(({ seller }) => seller.id);
  const categoryIds = offers.flatMap(({ product }) => product.categoryId ?? []);
  const rates = await selectApplying(db, { sellerIds, categoryIds });
  return ({ seller, product }) =>
    chooseTerms(
      { ...seller, rate: rates.find(({ sellerId }) => sellerId === seller.id) },
      rates.filter(({ categoryId }) => categoryId && categoryId === product.categoryId),
      defaults,
    );
}

export async function readShopCommission(db: Queryable, sellerId: string): Promise<ShopCommission> {
  const defaults = await readSettings(db);
  const [rate] = await db
    .select(rateTerms)
    .from(commissionRates)
    .where(eq(commissionRates.sellerId, sellerId));
  const shop = { ...(await getSeller(db, sellerId)), rate };
  const sources = sourcesOf(shop);

  const byCategory = await db
    .select({ id: categories.id, name: categories.path, lineage: categories.lineage, ...rateTerms })
    .from(commissionRates)
    .innerJoin(categories, eq(categories.id, commissionRates.categoryId))
    .orderBy(categories.key);
  const byId = new Map(byCategory.map((category) => [category.id, category]));
  const applying = byCategory.filter((category) =>
    (['percent', 'fixed', 'minimum'] as const).some(
      (term) => sources[term] === 'default' && category[term] !== null,
    ),
  );

  return {
    ...chooseTerms(shop, [], defaults),
    sources,
    categories: applying.map(({ name, lineage }) => {
      const rates = lineage.flatMap((id) => byId.get(id) ?? []);
      return { name, ...chooseTerms(shop, rates, defaults) };
    }),
  };
}

/** Combines rates into one, term by term. A later rate overrides the terms that it sets. */
export function overlay(rates: RateTerms[]): RateTerms | undefined {
  const last = rates.at(-1);
  return (
    last && {
      percent: last.percent,
      fixed: rates.findLast(({ fixed }) => fixed !== null)?.fixed ?? null,
      minimum: rates.findLast(({ minimum }) => minimum !== null)?.minimum ?? null,
    }
  );
}

type RatedShop = Shop & { rate: RateTerms | undefined };

/** `categoryRates` run from the top of the tree down to the product's category. */
function chooseTerms(
  { rate, planCommissionPercent }: RatedShop,
  categoryRates: RateTerms[],
  defaults: DefaultCommission,
): CommissionTerms {
  const category = overlay(categoryRates);
  return {
    percent:
      rate?.percent ?? planCommissionPercent ?? category?.percent ?? defaults.commissionPercent,
    fixed: rate?.fixed ?? category?.fixed ?? defaults.commissionFixed,
    minimum: rate?.minimum ?? category?.minimum ?? defaults.commissionMinimum,
  };
}

function sourcesOf({ rate, planCommissionPercent }: RatedShop): ShopCommission['sources'] {
  const withoutRate = planCommissionPercent === null ? 'default' : 'plan';
  return {
    percent: rate ? 'shop' : withoutRate,
    fixed: rate && rate.fixed !== null ? 'shop' : 'default',
    minimum: rate && rate.minimum !== null ? 'shop' : 'default',
  };
}
