import type { Download, Page, PageQuery, Statement, StatementLine } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { and, count, eq, gte, inArray, lt, sql, type SQL } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { BYTE_ORDER_MARK, csvRow } from '../../infra/csv';
import type { Queryable } from '../../infra/db/database';
import { everyPage, readCursor, TimeAndId, toPage } from '../../infra/db/paging';
import type { Deps } from '../../infra/deps';
import { ledgerEntries as entries, ledgerLines as lines } from '../ledger/tables';
import { orders } from '../orders/tables';

interface Month {
  sellerId: string;
  /** Such as 2030-01. */
  month: string;
}

/**
 * A statement is the seller's lines on these accounts. Transfers and withheld debts only move the
 * same money between the platform and the seller's Stripe balance, so they do not appear.
 */
const isOnStatement = inArray(lines.account, [
  'seller_earnings',
  'seller_stripe_fees',
  'seller_bank',
  'seller_cash',
]);

const kind = sql<
  StatementLine['kind']
>`case when ${lines.account} = 'seller_cash' then 'paid_directly' else ${entries.kind} end`;
const lineId = sql<string>`${entries.id} || case when ${lines.account} = 'seller_cash' then '-cash' else '' end`;

export async function readStatement(
  { db, currency }: Deps,
  { sellerId, month }: Month,
): Promise<Statement> {
  const { start, end } = boundsOf(month);
  // One query, so that the opening balance and the month's totals are of the same moment.
  const sums = await db
    .select({
      kind,
      isBefore: sql<boolean>`${entries.occurredAt} < ${start}`,
      amount: sql`-sum(${lines.amount})`.mapWith(Number),
      count: count(),
    })
    .from(entries)
    .innerJoin(lines, eq(lines.entryId, entries.id))
    .where(and(eq(entries.sellerId, sellerId), isOnStatement, lt(entries.occurredAt, end)))
    .groupBy(sql`1, 2`)
    .orderBy(sql`3 desc, 1`);

  return {
    month,
    currency,
    opening: sum(sums.filter(({ isBefore }) => isBefore).map(({ amount }) => amount)),
    totals: sums.filter(({ isBefore }) => !isBefore).map(({ isBefore, ...total }) => total),
    closing: sum(sums.map(({ amount }) => amount)),
  };
}

export async function listStatementLines(
  db: Queryable,
  { sellerId, month }: Month,
  query: PageQuery,
): Promise<Page<StatementLine>> {
  const { start, end } = boundsOf(month);
  const commission = alias(lines, 'commission');
  const rows = await db
    .select({
      id: lineId,
      kind,
      occurredAt: entries.occurredAt,
      orderNumber: orders.number,
      amount: sql`-${lines.amount}`.mapWith(Number),
      commission: sql`-coalesce(${commission.amount}, 0)`.mapWith(Number),
    })
    .from(entries)
    .innerJoin(lines, eq(lines.entryId, entries.id))
    .leftJoin(
      commission,
      and(
        eq(commission.entryId, entries.id),
        eq(commission.account, 'commission'),
        eq(lines.account, 'seller_earnings'),
      ),
    )
    .leftJoin(orders, eq(orders.id, entries.orderId))
    .where(
      and(
        eq(entries.sellerId, sellerId),
        isOnStatement,
        gte(entries.occurredAt, start),
        lt(entries.occurredAt, end),
        isAfterCursor(query),
      ),
    )
    .orderBy(entries.occurredAt, lineId)
    .limit(query.limit + 1);
  const found = rows.map((row) => ({ ...row, occurredAt: row.occurredAt.toISOString() }));
  return toPage(found, query, ({ occurredAt, id }) => [occurredAt, id]);
}

export async function exportStatement(deps: Deps, of: Month): Promise<Download> {
  const { db, currency } = deps;
  const { opening } = await readStatement(deps, of);
  const money = (amount: number) => ({ amount, currency });

  async function* content(): AsyncGenerator<string> {
    let balance = opening;
    yield (
      BYTE_ORDER_MARK +
      csvRow(['Time (UTC)', 'What', 'Order', 'Commission', 'Amount', 'Balance', 'Currency'])
    );
    yield csvRow([
      null,
      'opening balance',
      null,
      null,
      null,
      money(balance),
      currency.toUpperCase(),
    ]);
    for await (const line of everyPage((query) => listStatementLines(db, of, query))) {
      balance += line.amount;
      yield csvRow([
        line.occurredAt,
        line.kind.replaceAll('_', ' '),
        line.orderNumber,
        money(line.commission),
        money(line.amount),
        money(balance),
        currency.toUpperCase(),
      ]);
    }
    yield csvRow([
      null,
      'closing balance',
      null,
      null,
      null,
      money(balance),
      currency.toUpperCase(),
    ]);
  }
  return { filename: `statement-${of.month}.csv`, content: content() };
}

function isAfterCursor({ cursor }: PageQuery): SQL | undefined {
  if (!cursor) return undefined;
  const [time, id] = readCursor(cursor, TimeAndId);
  return sql`(${entries.occurredAt}, ${lineId}) > (${time}, ${id})`;
}

function boundsOf(month: string): { start: Date; end: Date } {
  const start = new Date(`${month}-01T00:00:00Z`);
  return { start, end: new Date(Date.UTC(start.getUTCFullYear(), start.getUTCMonth() + 1)) };
}
