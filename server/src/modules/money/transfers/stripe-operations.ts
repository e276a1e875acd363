import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { idOf, listAll, onAccount } from '../../../infra/stripe/client';
import { getSeller } from '../../people';
import { atPar, type Exchange, exchangeOfFee } from '../payments/exchange';
import { isForSale, isOurs, isSentFor, metadataOf, type Sent, withoutRecord } from './identity';
import { alike, countedIn, listTransfersOf, totalAmountOf } from './queries';
import { type TransferRow, transfers } from './tables';

/** How to create one kind of transfer in Stripe, and how to list the existing ones. */
interface StripeCalls {
  list: () => Promise<Sent[]>;
  create: (
    params: { amount: number; metadata: Stripe.MetadataParam },
    options: Stripe.RequestOptions,
  ) => Promise<Sent>;
  /** The Stripe id that its ledger entry is reconciled against. Defaults to the new object's id. */
  reconcileAgainst?: string;
  /** Defaults to no conversion. */
  exchange?: Exchange;
  /** Whether it takes all that is left, so that Stripe works out the amount. */
  isRemainder?: boolean;
  /** Whether it must wait, because the shop's payouts are paused. */
  isPaused?: boolean;
}

/** What Stripe already has for a transfer, and how to create it. Amounts are in our units. */
export interface TransferOperation extends Pick<StripeCalls, 'reconcileAgainst' | 'isPaused'> {
  /** Set if it was sent before. After a restore, it may have been for another amount. */
  earlier: Sent | undefined;
  /** What was reversed or refunded of the same transfer or fee, with no record of its own. */
  unrecorded: number;
  /** The most of its amount that Stripe would accept. */
  sendable: number;
  send: () => Promise<Sent>;
}

/**
 * Looks a transfer up in Stripe. An idempotency key alone is not enough, because Stripe forgets it
 * after 24 hours, and a restored backup forgets that it was used.
 */
export async function prepareOperation(
  deps: Deps,
  transfer: TransferRow,
): Promise<TransferOperation> {
  const { id, kind, amount, currency, refusals, sellerOrderId } = transfer;
  const {
    list,
    create,
    reconcileAgainst,
    exchange = atPar(currency),
    isRemainder,
    isPaused,
  } = await {
    transfer: asTransfer,
    reversal: asReversal,
    fee_refund: asFeeRefund,
  }[kind](deps, transfer);

  // Read our rows after Stripe's list, so that they cover whatever we have just sent.
  const found = await list();
  const rows = found.length > 0 ? await listTransfersOf(deps.db, [{ id: sellerOrderId }]) : [];
  const others = alike(rows, transfer).filter((row) => row.id !== id);
  const unknown = withoutRecord(found, others);
  const unrecorded = exchange.fromStripe(totalAmountOf(unknown));

  const params = { amount: exchange.toStripe(amount), metadata: metadataOf(transfer) };
  function inOurUnits(sent: Sent): Sent {
    const converted = exchange.fromStripe(sent.amount);
    const isAsAsked =
      sent.amount === params.amount || Math.abs(converted - amount) <= exchange.tolerance;
    return { ...sent, amount: isAsAsked ? amount : converted };
  }
  const earlier =
    unknown.find((one) => isSentFor(transfer, one)) ??
    unknown.find((one) => isLookalike(transfer, one) && one.amount === params.amount);
  // Another reversal or fee refund may already have been counted against it.
  const isCounted =
    earlier && exchange.fromStripe(totalAmountOf(unknown) - earlier.amount) < countedIn(others);

  return {
    reconcileAgainst,
    isPaused,
    earlier: earlier && !isCounted ? inOurUnits(earlier) : undefined,
    unrecorded: reconcileAgainst ? unrecorded : 0,
    sendable: isRemainder ? amount : amount - (amount % exchange.step),
    send: async () => ({
      ...(await create(params, { idempotencyKey: `${id}-${refusals}` })),
      amount,
    }),
  };
}

/** A lost transfer that names no cause, such as for a cash refund, is matched by its amount. */
function isLookalike({ kind, causeId, sellerOrderId }: TransferRow, sent: Sent): boolean {
  return (
    kind === 'transfer' &&
    causeId !== null &&
    isOurs(sent) &&
    !sent.metadata?.markethall_cause &&
    !isForSale({ id: sellerOrderId }, sent)
  );
}

async function asTransfer(
  deps: Deps,
  { sellerId, orderId, currency, sourceChargeId }: TransferRow,
): Promise<StripeCalls> {
  const { db, stripe } = deps;
  const { stripeAccountId, payoutsPaused } = await getSeller(db, sellerId);
  const { stripeAccount: destination } = onAccount(stripeAccountId);
  const terms = {
    currency,
    destination,
    transfer_group: orderId,
    source_transaction: sourceChargeId ?? undefined,
  };
  return {
    list: () => listStripeTransfers(deps, orderId, destination),
    create: (params, options) => stripe.v1.transfers.create({ ...params, ...terms }, options),
    isPaused: payoutsPaused,
  };
}

export async function listStripeTransfers(
  { stripe }: Deps,
  orderId: string,
  account: string | null,
): Promise<Stripe.Transfer[]> {
  const all = await listAll(stripe.v1.transfers.list({ transfer_group: orderId, limit: 100 }));
  return all.filter(({ destination }) => destination && idOf(destination) === account);
}

async function asReversal({ db, stripe }: Deps, { reversesId }: TransferRow): Promise<StripeCalls> {
  const { stripeId } = onlyRow(
    await db
      .select()
      .from(transfers)
      .where(eq(transfers.id, reversesId ?? '')),
  );
  if (!stripeId) throw new Error(`${reversesId} has not been sent, so it cannot be reversed.`);
  return {
    list: () => listAll(stripe.v1.transfers.listReversals(stripeId, { limit: 100 })),
    create: (params, options) => stripe.v1.transfers.createReversal(stripeId, params, options),
    reconcileAgainst: stripeId,
  };
}

async function asFeeRefund(
  deps: Deps,
  { sourceChargeId, amount }: TransferRow,
): Promise<StripeCalls> {
  const { stripe } = deps;
  const [fee] = sourceChargeId
    ? (await stripe.v1.applicationFees.list({ charge: sourceChargeId })).data
    : [];
  if (!fee || !sourceChargeId)
    throw new Error(`Stripe has not collected the fee of ${sourceChargeId} yet.`);

  const exchange = await exchangeOfFee(deps, fee);
  // The final refund names no amount. That absorbs rounding from currency conversion, and returns
  // an invoice's fee that is no amount we could ask for, such as KWD 1.005.
  const left = fee.amount - fee.amount_refunded;
  const isRemainder = Math.abs(exchange.fromStripe(left) - amount) <= exchange.tolerance;
  return {
    list: () => listAll(stripe.v1.applicationFees.listRefunds(fee.id, { limit: 100 })),
    create: (params, options) =>
      stripe.v1.applicationFees.createRefund(
        fee.id,
        isRemainder ? { metadata: params.metadata } : params,
        options,
      ),
    reconcileAgainst: sourceChargeId,
    exchange,
    isRemainder,
  };
}
