import type { AuditValue, NewCommissionRate, RouteName } from '@markethall/shared';
import { eq, getTableColumns } from 'drizzle-orm';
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
    .select(getTableColumns(commissionRates))
    .from(commissionRates)
    .leftJoin(categories, eq(categories.id, commissionRates.categoryId))
    .where(sellerId ? eq(commissionRates.sellerId, sellerId) : hasCategoryPath(category));
  return (saved) => changedTerms(fieldsOf(rate), saved);
};

const compareRemovedRate: Comparison = () =>
  Promise.resolve((removed) => changedTerms(removed, {}));

export const COMPARISONS: Partial<Record<string, Comparison>> = {
  'PATCH /admin/settings': compareSettings,
  'POST /admin/commission-rates': compareRate,
  'DELETE /admin/commission-rates/:commissionRateId': compareRemovedRate,
} satisfies Partial<Record<RouteName, Comparison>>;

/** The percentage is always listed, and an amount only if it changed. */
function changedTerms(
  before: Record<string, unknown>,
  after: Record<string, unknown>,
): AuditValue[] {
  const amounts = [
    change('commissionFixed', before.fixed, after.fixed),
    change('commissionMinimum', before.minimum, after.minimum),
  ];
  return [
    change('commissionPercent', before.percent, after.percent),
    ...amounts.filter((amount) => !isDeepStrictEqual(amount.before, amount.after)),
  ];
}

function change(field: string, before: unknown, after: unknown): AuditValue {
  return { field, before: toScalars(before), after: toScalars(after) };
}
