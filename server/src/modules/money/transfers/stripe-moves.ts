import { sum } from '@markethall/shared/money';
import { eq, inArray } from 'drizzle-orm';
import type Stripe from 'stripe';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { timeOfId } from '../../../infra/ids';
import { listAll, onAccount } from '../../../infra/stripe/client';
import { after, HOUR } from '../../../infra/time';
import { getSeller } from '../../people';
import { atPar, type Exchange, exchangeOfFee } from '../payments/exchange';
import { type TransferRow, transfers } from './tables';

export interface Sent {
  id: string;
  amount: number;
  created: number;
  metadata: Stripe.Metadata | null;
}

/** How to create one kind of transfer in Stripe, and how to list the existing ones. */
interface StripeMove {
  list: () => AsyncIterable<Sent>;
  create: (
    params: { amount: number; metadata: Stripe.MetadataParam },
    options: Stripe.RequestOptions,
  ) => Promise<Sent>;
  /** The Stripe id that its ledger entry is reconciled against. Defaults to the new object's id. */
  heldAgainst?: string;
  /** Defaults to no conversion. */
  exchange?: Exchange;
}

/** What Stripe already has for a transfer, and how to create it. */
export interface Move extends Pick<StripeMove, 'heldAgainst'> {
  /** Set if an earlier attempt succeeded. */
  earlier: Sent | undefined;
  /**
   * The amount of the same transfer or fee that was reversed or refunded outside the marketplace.
   */
  doneByHand: number;
  make: () => Promise<Sent>;
}

export async function lookUpMove(deps: Deps, transfer: TransferRow): Promise<Move> {
  const { id, kind, amount, attempts, refusals } = transfer;
  const {
    list,
    create,
    heldAgainst,
    exchange = atPar(deps.currency),
  } = await {
    transfer: asTransfer,
    reversal: asReversal,
    fee_refund: asFeeRefund,
  }[kind](deps, transfer);

  // Idempotency keys alone are not enough: Stripe expires them after 24 hours, and restoring a
  // backup loses our count of attempts. So look for an existing object first.
  const isLate = attempts > 1 || timeOfId(id) < after(deps.now(), -12 * HOUR);
  const found = isLate || heldAgainst ? await listAll(list()) : [];
  const foreign = heldAgainst ? await withoutOurs(deps, found) : [];
  const params = {
    amount: exchange.toStripe(amount),
    metadata: { markethall_transfer: id },
  };
  return {
    heldAgainst,
    earlier: found.find(({ metadata }) => metadata?.markethall_transfer === id),
    doneByHand: exchange.fromStripe(sum(foreign.map((one) => one.amount))),
    make: () => create(params, { idempotencyKey: `${id}-${refusals}` }),
  };
}

/**
 * Keeps the objects we have no record of, including our own that were lost by restoring a backup.
 */
async function withoutOurs({ db }: Deps, found: Sent[]): Promise<Sent[]> {
  const idOf = ({ metadata }: Sent): string => metadata?.markethall_transfer ?? '';
  if (!found.some(idOf)) return found;
  const known = await db
    .select({ id: transfers.id })
    .from(transfers)
    .where(inArray(transfers.id, found.map(idOf)));
  return found.filter((one) => !known.some(({ id }) => id === idOf(one)));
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
  deps: Deps,
  { sourceChargeId, amount }: TransferRow,
): Promise<StripeMove> {
  const { stripe } = deps;
  const [fee] = sourceChargeId
    ? (await stripe.v1.applicationFees.list({ charge: sourceChargeId })).data
    : [];
  if (!fee || !sourceChargeId)
    throw new Error(`Stripe has not collected the fee of ${sourceChargeId} yet.`);

  const exchange = await exchangeOfFee(deps, fee);
  // The final refund takes whatever is left of the fee, which absorbs rounding from currency
  // conversion or from an invoice's fee in ISK.
  const left = fee.amount - fee.amount_refunded;
  const exact = Math.abs(exchange.fromStripe(left) - amount) <= exchange.slack && { amount: left };
  return {
    list: () => stripe.v1.applicationFees.listRefunds(fee.id, { limit: 100 }),
    create: (params, options) =>
      stripe.v1.applicationFees.createRefund(fee.id, { ...params, ...exact }, options),
    heldAgainst: sourceChargeId,
    exchange,
  };
}
