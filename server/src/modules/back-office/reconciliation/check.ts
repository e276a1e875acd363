import type { Difference, EntryKind, LedgerAccount } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { eq, inArray } from 'drizzle-orm';
import type Stripe from 'stripe';
import { groupBy } from '../../../infra/collections';
import type { Queryable } from '../../../infra/db/database';
import type { PageParams } from '../../../infra/stripe/paced';
import { ledgerEntries, ledgerLines } from '../../money';

/** One figure at Stripe, and the ledger's lines that have to come to it. */
export interface Check {
  subject: Difference['subject'];
  /** The `stripeId` of the entries. */
  stripeId: string;
  /** As a debit: what came in is positive, and what went out negative. In our units. */
  amount: number;
  /** How far the two may differ, where the figure was converted from another currency. */
  slack?: number;
  kinds: EntryKind[];
  accounts: LedgerAccount[];
}

/** One of Stripe's lists. */
export interface Source<Item> {
  list: (params: PageParams) => Promise<Stripe.ApiList<Item>>;
  /** Left out for what never changes. */
  retrieve?: (id: string) => Promise<Item>;
  checksOf: (item: Item) => Check[];
  /** Whether our copy is out of date in a way that moves no money, such as a dispute's status. */
  isBehind?: (item: Item) => Promise<boolean>;
  /** Does what the event that may have been missed would have done. It never makes money up. */
  repair: (item: Item) => Promise<unknown>;
  /** Whether it is the seller's own business, outside the marketplace. */
  isForeign?: (item: Item) => Promise<boolean>;
  /** Its page, under an account's dashboard. */
  pathOf: (item: Item) => string;
}

export type Mismatch = Check & { booked: number };

export async function findMismatches(db: Queryable, checks: Check[]): Promise<Mismatch[]> {
  const lines = await db
    .select({
      stripeId: ledgerEntries.stripeId,
      kind: ledgerEntries.kind,
      account: ledgerLines.account,
      amount: ledgerLines.amount,
    })
    .from(ledgerEntries)
    .innerJoin(ledgerLines, eq(ledgerLines.entryId, ledgerEntries.id))
    .where(
      inArray(
        ledgerEntries.stripeId,
        checks.map(({ stripeId }) => stripeId),
      ),
    );
  const linesOf = groupBy(lines, ({ stripeId }) => stripeId);

  return checks.flatMap((check) => {
    const own = (linesOf.get(check.stripeId) ?? []).filter(
      ({ kind, account }) => check.kinds.includes(kind) && check.accounts.includes(account),
    );
    const booked = sum(own.map(({ amount }) => amount));
    return Math.abs(booked - check.amount) <= (check.slack ?? 0) ? [] : [{ ...check, booked }];
  });
}
