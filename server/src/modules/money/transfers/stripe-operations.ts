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
interface StripeCalls {
  list: () => AsyncIterable<Sent>;
  create: (
    params: { amount: number; metadata: Stripe.MetadataParam },
    options: Stripe.RequestOptions,
  ) => Promise<Sent>;
  /** The Stripe id that its ledger entry is reconciled against. Defaults to the new object's id. */
  reconcileAgainst?: string;
  /** Defaults to no conversion. */
  exchange?: Exchange;
}

/** What Stripe already has for a transfer, and how to create it. */
export interface TransferOperation extends Pick<StripeCalls, 'reconcileAgainst'> {
  /** Set if an earlier attempt succeeded. */
  earlier: Sent | undefined;
  /**
   * The amount of the same transfer or fee that was reversed or refunded outside the marketplace.
   */
  manualAmount: number;
  send: () => Promise<Sent>;
}

export async function prepareOperation(
  deps: Deps,
  transfer: TransferRow,
): Promise<TransferOperation> {
  const { id, kind, amount, currency, attempts, refusals } = transfer;
  const {
    list,
    create,
    reconcileAgainst,
    exchange = atPar(currency),
  } = await {
    transfer: asTransfer,
    reversal: asReversal,
    fee_refund: asFeeRefund,
  }[kind](deps, transfer);

  // Idempotency keys alone are not enough: Stripe expires them after 24 hours, and restoring a
  // backup loses our count of attempts. So look for an existing object first.
  const isLate = attempts > 1 || timeOfId(id) < after(deps.now(), -12 * HOUR);
  const found = isLate || reconcileAgainst ? await listAll(list()) : [];
  const external = reconcileAgainst ? await findExternal(deps, found) : [];
  const params = {
    amount: exchange.toStripe(amount),
    metadata: { markethall_transfer: id },
  };
  return {
    reconcileAgainst,
    earlier: found.find(({ metadata }) => metadata?.markethall_transfer === id),
    manualAmount: exchange.fromStripe(sum(external.map((one) => one.amount))),
    send: () => create(params, { idempotencyKey: `${id}-${refusals}` }),
  };
}

/**
 * Keeps the objects we have no record of, including our own that were lost by restoring a backup.
 */
async function findExternal({ db }: Deps, found: Sent[]): Promise<Sent[]> {
  const idOf = ({ metadata }: Sent): string => metadata?.markethall_transfer ?? '';
  if (!found.some(idOf)) return found;
  const known = await db
    .select({ id: transfers.id })
    .from(transfers)
    .where(inArray(transfers.id, found.map(idOf)));
  return found.filter((one) => !known.some(({ id }) => id === idOf(one)));
}

async function asTransfer(
  { db, stripe }: Deps,
  { sellerId, orderId, currency, sourceChargeId }: TransferRow,
): Promise<StripeCalls> {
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

async function asReversal({ db, stripe }: Deps, { reversesId }: TransferRow): Promise<StripeCalls> {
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
  // The final refund takes whatever is left of the fee, which absorbs rounding from currency
  // conversion or from an invoice's fee in ISK.
  const left = fee.amount - fee.amount_refunded;
  const exact = Math.abs(exchange.fromStripe(left) - amount) <= exchange.tolerance && {
    amount: left,
  };
  return {
    list: () => stripe.v1.applicationFees.listRefunds(fee.id, { limit: 100 }),
    create: (params, options) =>
      stripe.v1.applicationFees.createRefund(fee.id, { ...params, ...exact }, options),
    reconcileAgainst: sourceChargeId,
    exchange,
  };
}
