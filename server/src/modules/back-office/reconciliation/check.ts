import type { Difference, EntryKind, LedgerAccount } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { eq, inArray } from 'drizzle-orm';
import type Stripe from 'stripe';
import { groupBy } from '../../../infra/collections';
import type { Queryable } from '../../../infra/db/database';
import type { PageParams } from '../../../infra/stripe/rate-limit';
import { ledgerEntries, ledgerLines } from '../../money';

/** One amount in Stripe, and the ledger lines that must add up to it. */
export interface Check {
  subject: Difference['subject'];
  /** The `stripeId` of the entries. */
  stripeId: string;
  /** In our minor units. Money in is positive, and money out is negative. */
  amount: number;
  /** The rounding difference allowed when the amount was converted from another currency. */
  tolerance?: number;
  kinds: EntryKind[];
  accounts: LedgerAccount[];
}

/** A Stripe list, and how to reconcile its items. */
export interface Source<Item> {
  list: (params: PageParams) => Promise<Stripe.ApiList<Item>>;
  /** Omitted for objects that never change. */
  retrieve?: (id: string) => Promise<Item>;
  checksOf: (item: Item) => Check[];
  /** Whether our copy is out of date in a way that moves no money, such as a dispute's status. */
  isStale?: (item: Item) => Promise<boolean>;
  /** Does what a missed webhook would have done. It never posts an adjustment to force a match. */
  repair: (item: Item) => Promise<unknown>;
  /** Whether it has nothing to do with the marketplace, such as a seller's own outside sales. */
  isExternal?: (item: Item) => Promise<boolean>;
  /** The connected account that an object of the platform's is about. */
  shopAccountOf?: (item: Item) => string | undefined;
  /** Its path in the Stripe Dashboard. */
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
    return Math.abs(booked - check.amount) <= (check.tolerance ?? 0) ? [] : [{ ...check, booked }];
  });
}
