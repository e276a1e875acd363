import type { DailyFigures, EntryKind, Figures } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { and, eq, gte, inArray, sql, type SQL } from 'drizzle-orm';
import { onlyRow } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { after, DAY, toDate } from '../../infra/time';
import { creditOf, debitOf } from '../ledger/queries';
import { ledgerEntries, ledgerLines } from '../ledger/tables';
import type { Staff } from '../orders/seller-orders';

const NOTHING: Figures = {
  volume: 0,
  refunds: 0,
  disputes: 0,
  commission: 0,
  promotions: 0,
  stripeFees: 0,
  sales: 0,
  net: 0,
};

export const isLineOfEntry = eq(ledgerLines.entryId, ledgerEntries.id);

/** Every figure is a sum over the ledger's lines, so no two reports can disagree. */
export function figuresFor(reader: Staff): Record<keyof Figures, SQL<number>> {
  const isOwner = reader === 'owner';
  return {
    volume: sql`-${paidBack('sale')}`.mapWith(Number),
    refunds: paidBack('refund', 'refund_failed'),
    disputes: paidBack('dispute', 'dispute_won'),
    commission: creditOf('commission'),
    promotions: debitOf('promotions'),
    stripeFees: debitOf(isOwner ? 'stripe_fees' : 'seller_stripe_fees'),
    sales:
      sql`count(distinct ${ledgerEntries.id}) filter (where ${ledgerEntries.kind} = 'sale')`.mapWith(
        Number,
      ),
    net: isOwner
      ? creditOf('commission', 'promotions', 'stripe_fees')
      : creditOf('seller_earnings'),
  };
}

export async function readFigures({ db }: Deps, reader: Staff): Promise<Figures> {
  return onlyRow(
    await db
      .select(figuresFor(reader))
      .from(ledgerEntries)
      .innerJoin(ledgerLines, isLineOfEntry)
      .where(concerns(reader)),
  );
}

export async function readDailyFigures(
  { db, currency, now }: Deps,
  reader: Staff,
  dayCount: number,
): Promise<DailyFigures> {
  const start = after(new Date(toDate(now())), (1 - dayCount) * DAY);
  const date = sql<string>`to_char(${ledgerEntries.occurredAt} at time zone 'UTC', 'YYYY-MM-DD')`;
  const rows = await db
    .select({ date, ...figuresFor(reader) })
    .from(ledgerEntries)
    .innerJoin(ledgerLines, isLineOfEntry)
    .where(and(concerns(reader), gte(ledgerEntries.occurredAt, start)))
    .groupBy(date);

  const byDate = new Map(rows.map((row) => [row.date, row]));
  const days = Array.from({ length: dayCount }, (_, index) =>
    toDate(after(start, index * DAY)),
  ).map((day) => byDate.get(day) ?? { date: day, ...NOTHING });
  return { currency, days, total: addUp(days) };
}

/** What entries of these kinds have given back to buyers. */
function paidBack(...kinds: EntryKind[]): SQL<number> {
  const isCounted = and(
    inArray(ledgerEntries.kind, kinds),
    inArray(ledgerLines.account, ['seller_earnings', 'commission', 'promotions']),
  );
  return sql`coalesce(sum(${ledgerLines.amount}) filter (where ${isCounted}), 0)`.mapWith(Number);
}

function concerns(reader: Staff): SQL | undefined {
  return reader === 'owner' ? undefined : eq(ledgerEntries.sellerId, reader.sellerId);
}

function addUp(days: Figures[]): Figures {
  const total = { ...NOTHING };
  for (const field of Object.keys(total) as (keyof Figures)[])
    total[field] = sum(days.map((day) => day[field]));
  return total;
}
