import { fromStripeAmount, toStripeAmount } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import { onlyRow } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { listAll, onAccount } from '../../infra/stripe/client';
import { getSeller } from '../sellers/queries';
import { transfers, type TransferRow } from './tables';

interface Sent {
  id: string;
  created: number;
  metadata: Stripe.Metadata | null;
}

/** How one kind of transfer is made at Stripe, and found there again. */
interface StripeMove {
  list: () => AsyncIterable<Sent>;
  create: (
    params: { amount: number; metadata: Stripe.MetadataParam },
    options: Stripe.RequestOptions,
  ) => Promise<Sent>;
  /** What the ledger holds it against; by default, itself. */
  heldAgainst?: string;
}

/** Makes the transfer at Stripe, unless an earlier try did. */
export async function moveAtStripe(
  deps: Deps,
  transfer: TransferRow,
): Promise<Sent & { heldAgainst: string }> {
  const { id, kind, amount, attempts, refusals } = transfer;
  const move = await { transfer: asTransfer, reversal: asReversal, fee_refund: asFeeRefund }[kind](
    deps,
    transfer,
  );

  // Stripe forgets an idempotency key after a day, so the key alone cannot be relied on.
  const earlier = attempts > 1 ? await listAll(move.list()) : [];
  const sent =
    earlier.find(({ metadata }) => metadata?.markethall_transfer === id) ??
    (await move.create(
      { amount: toStripeAmount(amount, deps.currency), metadata: { markethall_transfer: id } },
      { idempotencyKey: `${id}-${refusals}` },
    ));
  return { ...sent, heldAgainst: move.heldAgainst ?? sent.id };
}

async function asTransfer(
  { db, stripe, currency }: Deps,
  { sellerId, orderId, sourceChargeId }: TransferRow,
): Promise<StripeMove> {
  const { stripeAccount: destination } = onAccount((await getSeller(db, sellerId)).stripeAccountId);
  const terms = {
    currency,
    destination,
    transfer_group: orderId,
    source_transaction: sourceChargeId ?? undefined,
  };
  return {
    list: () => stripe.v1.transfers.list({ transfer_group: orderId, limit: 100 }),
    create: (params, options) => stripe.v1.transfers.create({ ...params, ...terms }, options),
  };
}

async function asReversal({ db, stripe }: Deps, { reversesId }: TransferRow): Promise<StripeMove> {
  const { stripeId } = onlyRow(
    await db
      .select()
      .from(transfers)
      .where(eq(transfers.id, reversesId ?? '')),
  );
  if (!stripeId) throw new Error(`${reversesId} has not been sent, so it cannot be reversed.`);
  return {
    list: () => stripe.v1.transfers.listReversals(stripeId, { limit: 100 }),
    create: (params, options) => stripe.v1.transfers.createReversal(stripeId, params, options),
    heldAgainst: stripeId,
  };
}

async function asFeeRefund(
  { stripe, currency }: Deps,
  { sourceChargeId, amount }: TransferRow,
): Promise<StripeMove> {
  const [fee] = sourceChargeId
    ? (await stripe.v1.applicationFees.list({ charge: sourceChargeId })).data
    : [];
  if (!fee || !sourceChargeId)
    throw new Error(`Stripe has not collected the fee of ${sourceChargeId} yet.`);

  // In ISK, Stripe's fee on an invoice can be a fraction under the whole króna that was booked.
  const left = fee.amount - fee.amount_refunded;
  const exact = fromStripeAmount(left, currency) === amount && { amount: left };
  return {
    list: () => stripe.v1.applicationFees.listRefunds(fee.id, { limit: 100 }),
    create: (params, options) =>
      stripe.v1.applicationFees.createRefund(fee.id, { ...params, ...exact }, options),
    heldAgainst: sourceChargeId,
  };
}
