import { fromStripeAmount } from '@markethall/shared/money';
import type { Deps } from '../../infra/deps';
import type { Job } from '../../infra/jobs/job';
import { listAll } from '../../infra/stripe/client';
import { after, DAY, fromUnixTime, toUnixTime } from '../../infra/time';
import { postEntry } from '../ledger/post-entry';
import { findEntryTimes } from '../ledger/queries';

/**
 * Where the platform bears the fees of direct charges, Stripe bills them to it as movements of
 * their own, which name no charge. These jobs book whichever are new.
 */
export const bookPlatformFeesJob: Job = {
  name: 'settlement.book-platform-fees',
  run: (deps) => bookPlatformFees(deps, 0),
};

/** Looks further back, for a fee that Stripe listed late. */
export const rebookPlatformFeesJob: Job = {
  name: 'settlement.rebook-platform-fees',
  schedule: '40 2 * * *',
  background: true,
  run: (deps) => bookPlatformFees(deps, 2 * DAY),
};

async function bookPlatformFees(
  { db, stripe, log, currency }: Deps,
  overlapMs: number,
): Promise<void> {
  // What the Stripe account was billed before our first sale is not ours.
  const { first: firstSale } = await findEntryTimes(db, 'sale');
  if (!firstSale) return;
  const { last: lastFee } = await findEntryTimes(db, 'platform_fee');
  const since = Math.max(
    toUnixTime(firstSale),
    lastFee ? toUnixTime(after(lastFee, -overlapMs)) : 0,
  );

  const fees = await listAll(
    stripe.v1.balanceTransactions.list({ type: 'stripe_fee', created: { gte: since }, limit: 100 }),
  );
  // Oldest first, so that a run which breaks off leaves no gap behind the last one booked.
  for (const fee of fees.reverse()) {
    if (fee.currency !== currency) {
      log.warn(
        { id: fee.id, currency: fee.currency },
        'A Stripe fee in another currency is not booked',
      );
      continue;
    }
    const cost = fromStripeAmount(-fee.net, currency);
    await db.transaction((tx) =>
      postEntry(tx, {
        kind: 'platform_fee',
        sourceId: fee.id,
        occurredAt: fromUnixTime(fee.created),
        debit: { stripe_fees: cost },
        credit: { platform_balance: cost },
      }),
    );
  }
}
