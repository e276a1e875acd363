import { EntryKind, type Period } from '@markethall/shared';
import { addDays, dayIn, type Days } from '@markethall/shared/calendar';
import { and, between, eq, inArray, type SQL } from 'drizzle-orm';
import { isOnDays } from '../../../infra/db/days';
import type { Deps } from '../../../infra/deps';
import { invalidField } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { readSettings } from '../../core';
import { ledgerEntries, ledgerSums } from '../../money';
import type { Staff } from '../../orders';
import { concerns } from './figures';

const USUAL_DAYS = 30;

/** Excludes the kinds that only move money between balances. */
const EARNING_KINDS = EntryKind.exclude([
  'transfer',
  'reversal',
  'fee_refund',
  'payout',
  'payout_failed',
]).options;

/** Whose entries a report counts, and on which days. */
export interface Scope extends Days {
  reader: Staff;
  timeZone: string;
}

export async function readScope({ db, now }: Deps, reader: Staff, period: Period): Promise<Scope> {
  const { timeZone } = await readSettings(db);
  const to = period.to ?? dayIn(timeZone, now());
  const from = period.from ?? addDays(to, 1 - USUAL_DAYS);
  if (from > to) throw invalidField('from', say('reports.startsAfterEnd'));
  return { reader, timeZone, from, to };
}

/** For a query on `ledgerSums`. */
export function isInScope({ reader, from, to }: Scope): SQL | undefined {
  return and(
    concerns(reader),
    inArray(ledgerSums.kind, EARNING_KINDS),
    between(ledgerSums.day, from, to),
  );
}

/** For a query on `ledgerEntries`. */
export function isSaleInScope({ reader, timeZone, ...days }: Scope): SQL | undefined {
  return and(
    reader === 'owner' ? undefined : eq(ledgerEntries.sellerId, reader.sellerId),
    eq(ledgerEntries.kind, 'sale'),
    isOnDays(ledgerEntries.occurredAt, days, timeZone),
  );
}
