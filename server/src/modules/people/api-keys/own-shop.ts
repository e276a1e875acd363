import type { ProductFilters } from '@markethall/shared';
import { eq, type SQL } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { notFound } from '../../../infra/errors';
import type { CallingKey } from '../../../infra/http/handler';
import { getSeller } from '../sellers/queries';
import { sellers } from '../sellers/tables';

// A shop's publishable key can read only that shop's catalogue.

function shopOf(key: CallingKey | null): string | null {
  return key?.kind === 'publishable' ? key.sellerId : null;
}

export function keyCanRead(key: CallingKey | null, sellerId: string): boolean {
  return (shopOf(key) ?? sellerId) === sellerId;
}

/** A condition for a query that joins `sellers`. */
export function isReadableByKey(key: CallingKey | null): SQL | undefined {
  const sellerId = shopOf(key);
  return sellerId ? eq(sellers.id, sellerId) : undefined;
}

export async function limitFiltersToKey<Filters extends ProductFilters>(
  db: Queryable,
  key: CallingKey | null,
  filters: Filters,
): Promise<Filters> {
  const sellerId = shopOf(key);
  if (!sellerId) return filters;
  const { slug } = await getSeller(db, sellerId);
  if (filters.shop && filters.shop !== slug) throw notFound('shop');
  return { ...filters, shop: slug };
}
