import type { ShippingWarnings } from '@markethall/shared';
import { and, desc, eq, isNull } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { hasVariant, products, variants } from '../../catalogue';
import { findShippingRates } from './shipping-rates';

const MAX_NAMED = 5;

export async function readShippingWarnings(
  db: Queryable,
  sellerId: string,
): Promise<ShippingWarnings> {
  const rates = (await findShippingRates(db, [sellerId])).get(sellerId) ?? [];
  const isShipped = and(
    eq(products.sellerId, sellerId),
    eq(products.kind, 'physical'),
    eq(products.status, 'active'),
  );
  const named = { id: products.id, title: products.title };

  if (rates.every(({ maxWeightGrams }) => maxWeightGrams === null)) {
    const shipsFree =
      rates.length === 0 &&
      (await db.select(named).from(products).where(isShipped).limit(1)).length > 0;
    return { shipsFree, productsWithoutWeight: [], countWithoutWeight: 0 };
  }
  const lacksWeight = and(isShipped, hasVariant(db, isNull(variants.weightGrams)));
  return {
    shipsFree: false,
    productsWithoutWeight: await db
      .select(named)
      .from(products)
      .where(lacksWeight)
      .orderBy(desc(products.id))
      .limit(MAX_NAMED),
    countWithoutWeight: await db.$count(products, lacksWeight),
  };
}
