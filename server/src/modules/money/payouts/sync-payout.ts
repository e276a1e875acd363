import type { Payout } from '@markethall/shared';
import { fromStripeAmount } from '@markethall/shared/money';
import { eq, inArray } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import type { Job } from '../../../infra/jobs/job';
import { onAccount } from '../../../infra/stripe/client';
import type { StripeHint } from '../../../infra/stripe/inbox';
import { fromUnixTime } from '../../../infra/time';
import { sellers } from '../../people';
import { postEntry } from '../ledger/post-entry';
import { payouts } from './tables';

/** A payout's status only moves forward through this list. A paid payout can still fail. */
const PROGRESS: Payout['status'][] = ['pending', 'in_transit', 'paid', 'canceled', 'failed'];

export function isPayoutReturned({ status }: { status: string }): boolean {
  return status === 'failed' || status === 'canceled';
}

/** Copies a seller's payout from Stripe into the ledger. The platform's own payouts are ignored. */
export async function syncPayout(deps: Deps, { objectId, account }: StripeHint): Promise<void> {
  const { db, stripe, currency, now } = deps;
  const [seller] = account
    ? await db.select().from(sellers).where(eq(sellers.stripeAccountId, account))
    : [];
  if (!seller) return;

  const payout = await stripe.v1.payouts.retrieve(objectId, {}, onAccount(account));
  const status = PROGRESS.find((known) => known === payout.status) ?? 'pending';
  const state = {
    status,
    failure: payout.failure_message,
    arrivesAt: fromUnixTime(payout.arrival_date),
  };
  const amount = fromStripeAmount(payout.amount, payout.currency);
  const createdAt = fromUnixTime(payout.created);

  await db.transaction(async (tx) => {
    await tx
      .insert(payouts)
      .values({
        id: payout.id,
        sellerId: seller.id,
        amount,
        currency: payout.currency,
        createdAt,
        ...state,
      })
      .onConflictDoUpdate({
        target: payouts.id,
        set: state,
        setWhere: inArray(payouts.status, PROGRESS.slice(0, PROGRESS.indexOf(status) + 1)),
      });
    if (status === 'failed')
      await publish(deps, tx, { type: 'payout.failed', data: { payoutId: payout.id } });
    if (payout.currency !== currency) return;

    const source = { sourceId: payout.id, stripeId: payout.id, sellerId: seller.id, currency };
    const [bank, balance] = [{ seller_bank: amount }, { seller_balance: amount }];
    await postEntry(tx, {
      kind: 'payout',
      ...source,
      occurredAt: createdAt,
      debit: bank,
      credit: balance,
    });
    if (isPayoutReturned(payout))
      await postEntry(tx, {
        kind: 'payout_failed',
        ...source,
        occurredAt: now(),
        debit: balance,
        credit: bank,
      });
  });
}

export const payoutChangedJob: Job<StripeHint> = {
  name: 'payouts.changed',
  title: 'payout',
  run: syncPayout,
};

export async function isPayoutStale(
  db: Queryable,
  { id, status }: Stripe.Payout,
): Promise<boolean> {
  const [ours] = await db.select().from(payouts).where(eq(payouts.id, id));
  return ours?.status !== status;
}
