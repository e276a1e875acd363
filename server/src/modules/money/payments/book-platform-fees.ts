import { fromStripeAmount } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { listAll } from '../../../infra/stripe/client';
import type { PageParams } from '../../../infra/stripe/rate-limit';
import { fromUnixTime, toUnixTime } from '../../../infra/time';
import { payments, sellerOrders } from '../../orders';
import { disputes } from '../disputes/tables';
import { postEntry } from '../ledger/post-entry';
import { findLastEntryTime } from '../ledger/queries';

/** Stripe's fees, its fees for converting currency, and the tax on its fees. */
export const PLATFORM_FEE_TYPES = ['stripe_fee', 'stripe_fx_fee', 'tax_fee'];

/**
 * When the platform pays the fees on direct charges, Stripe bills them as separate balance
 * transactions that name no charge. This job posts new ones; reconciliation finds any that appear
 * late, and those of the other types.
 */
export const bookPlatformFeesJob: Job = {
  name: 'settlement.book-platform-fees',
  title: 'fees',
  run: bookPlatformFees,
};

/** In Unix seconds. Fees billed before the first payment do not belong to the marketplace. */
export async function findFirstPaymentTime(db: Queryable): Promise<number | null> {
  const [first] = await db.select().from(payments).orderBy(payments.id).limit(1);
  return first ? toUnixTime(first.createdAt) : null;
}

/** Skips fees in other currencies, which have no charge to derive an exchange rate from. */
export function listPlatformFees(
  { stripe, currency }: Deps,
  params: PageParams & { type: string },
): Stripe.ApiListPromise<Stripe.BalanceTransaction> {
  return stripe.v1.balanceTransactions.list({ ...params, currency });
}

export async function bookPlatformFee(
  { db, currency }: Deps,
  fee: Stripe.BalanceTransaction,
): Promise<void> {
  const cost = fromStripeAmount(-fee.net, currency);
  const about = await findDisputedOrder(db, fee.description);
  await db.transaction((tx) =>
    postEntry(tx, {
      kind: 'platform_fee',
      sourceId: fee.id,
      stripeId: fee.id,
      ...about,
      occurredAt: fromUnixTime(fee.created),
      currency,
      debit: { stripe_fees: cost },
      credit: { platform_balance: cost },
    }),
  );
}

/** Stripe does not promise that a fee's description names its dispute, but if it does, we use it. */
async function findDisputedOrder(
  db: Queryable,
  description: string | null,
): Promise<Record<'orderId' | 'sellerId', string> | undefined> {
  const [stripeDisputeId] = /\b(?:du|dp)_\w+/.exec(description ?? '') ?? [];
  if (!stripeDisputeId) return undefined;
  const [found] = await db
    .select({ orderId: sellerOrders.orderId, sellerId: sellerOrders.sellerId })
    .from(disputes)
    .innerJoin(sellerOrders, eq(sellerOrders.paymentId, disputes.paymentId))
    .where(eq(disputes.stripeDisputeId, stripeDisputeId));
  return found;
}

async function bookPlatformFees(deps: Deps): Promise<void> {
  const { db } = deps;
  const last = await findLastEntryTime(db, 'platform_fee');
  const since = last ? toUnixTime(last) : await findFirstPaymentTime(db);
  if (since === null) return;

  const fees = await listAll(
    listPlatformFees(deps, { type: 'stripe_fee', created: { gte: since }, limit: 100 }),
  );
  // Oldest first: the next run resumes from the latest fee posted, so a crash leaves no gap.
  for (const fee of fees.reverse()) await bookPlatformFee(deps, fee);
}
