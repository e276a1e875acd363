import type { AuditValue, NewCommissionRate, RouteName } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import { isDeepStrictEqual } from 'node:util';
import type { Queryable } from '../../../infra/db/database';
import { categories, hasCategoryPath } from '../../catalogue';
import { readSettings } from '../../core';
import { commissionRates } from '../../orders';
import { fieldsOf, toScalars } from './values';

/** Reads the state before a write, and returns a function that lists what the write changed. */
type Comparison = (
  db: Queryable,
  sent: AuditValue[],
  body: unknown,
) => Promise<(result: Record<string, unknown>) => AuditValue[]>;

const compareSettings: Comparison = async (db, sent) => {
  const settings = fieldsOf(await readSettings(db));
  return (result) =>
    sent
      .filter(({ field }) => !isDeepStrictEqual(settings[field], result[field]))
      .map(({ field, after }) =>
        after ? change(field, settings[field], result[field]) : { field, after },
      );
};

const compareRate: Comparison = async (db, _sent, body) => {
  // The route's schema has already validated the body.
  const { sellerId, category } = body as NewCommissionRate;
  const [rate] = await db
    .select({ percent: commissionRates.percent })
    .from(commissionRates)
    .leftJoin(categories, eq(categories.id, commissionRates.categoryId))
    .where(sellerId ? eq(commissionRates.sellerId, sellerId) : hasCategoryPath(category));
  return ({ percent }) => [change('commissionPercent', rate?.percent, percent)];
};

const compareRemovedRate: Comparison = () =>
  Promise.resolve(({ percent }) => [change('commissionPercent', percent, null)]);

export const COMPARISONS: Partial<Record<string, Comparison>> = {
  'PATCH /admin/settings': compareSettings,
  'POST /admin/commission-rates': compareRate,
  'DELETE /admin/commission-rates/:commissionRateId': compareRemovedRate,
} satisfies Partial<Record<RouteName, Comparison>>;

function change(field: string, before: unknown, after: unknown): AuditValue {
  return { field, before: toScalars(before), after: toScalars(after) };
}
