import { DAY } from '../clock';
import type { Sandbox } from '../context';
import { blocksRefunds } from '../disputes/status';
import { invalid } from '../errors';
import { newRow } from '../ids';
import { balancesOf, postAgainst, postToday } from '../money/balance';
import { amountToReturn } from '../money/currencies';
import type { ChargeRow } from '../payments/rows';
import { renderCharge } from '../payments/views';
import { emit } from '../webhooks/events';
import type { RefundRow } from './rows';
import { renderRefund } from './view';

const LONGEST_WAIT_FOR_FUNDS = 45 * DAY;

type Details = Partial<Pick<RefundRow, 'reason' | 'metadata' | 'sourceReversal'>>;

/** Refunds `amount`, or the rest of the charge by default. Fees are not refunded. */
export function refundCharge(
  sandbox: Sandbox,
  charge: ChargeRow,
  { amount, ...details }: Details & { amount?: number } = {},
): RefundRow {
  const { charges, disputes } = sandbox.store;
  if (charge.sourceTransfer)
    throw invalid('This payment was created by a transfer. Reverse the transfer instead.', {
      param: 'charge',
    });
  if (charge.dispute && blocksRefunds(disputes.follow(charge.dispute))) {
    throw invalid(`The charge ${charge.id} has been charged back, and cannot be refunded.`, {
      code: 'charge_disputed',
    });
  }
  const left = charge.amount - charge.amountRefunded;
  if (left === 0) {
    throw invalid(`The charge ${charge.id} has already been refunded.`, {
      code: 'charge_already_refunded',
    });
  }

  const refund = bookRefund(
    sandbox,
    charge,
    amountToReturn(amount, left, charge.currency),
    details,
  );
  emit(sandbox, charge.owner, 'refund.created', renderRefund(refund, sandbox));
  emit(sandbox, charge.owner, 'charge.refunded', renderCharge(charges.follow(charge.id)));
  return refund;
}

/**
 * Debits the charge's account at once, even if the refund stays pending. If the balance is too low,
 * a card refund waits for funds and any other is refused.
 */
export function bookRefund(
  sandbox: Sandbox,
  charge: ChargeRow,
  amount: number,
  details: Details,
): RefundRow {
  const { owner, method, currency } = charge;
  if (!charge.balanceTransaction)
    throw invalid('Only a charge that has succeeded can be refunded.', { param: 'charge' });
  const isCard = method?.type === 'card';
  sandbox.store.charges.update(charge, { amountRefunded: charge.amountRefunded + amount });
  const refund = sandbox.store.refunds.put({
    ...newRow(sandbox, isCard ? 're' : 'pyr', owner),
    charge: charge.id,
    amount,
    currency,
    status: 'pending',
    awaiting: 'funds',
    reason: details.reason ?? null,
    metadata: details.metadata ?? {},
    balanceTransaction: null,
    failureBalanceTransaction: null,
    failureReason: null,
    sourceReversal: details.sourceReversal ?? null,
  });
  if (refund.sourceReversal || shortfallOf(sandbox, refund) <= 0) return debit(sandbox, refund);
  if (isCard) return refund;
  throw invalid('The account has insufficient funds for this refund.', {
    code: 'balance_insufficient',
  });
}

/** Sends the refunds that the balance now covers, oldest first. */
export function sendWaitingRefunds(sandbox: Sandbox): void {
  for (const refund of listWaiting(sandbox)) {
    if (shortfallOf(sandbox, refund) > 0) continue;
    emit(sandbox, refund.owner, 'refund.updated', renderRefund(debit(sandbox, refund), sandbox));
  }
}

/** Tops the account up by as much as this refund lacks. */
export function fundRefund(sandbox: Sandbox, refund: RefundRow): void {
  if (refund.awaiting !== 'funds') throw invalid('This refund is not waiting for funds.');
  postToday(sandbox, refund.owner, 'topup', shortfallOf(sandbox, refund));
}

export function expireWaitingRefunds(sandbox: Sandbox): void {
  for (const refund of listWaiting(sandbox)) {
    if (refund.created + LONGEST_WAIT_FOR_FUNDS <= sandbox.clock.now())
      settleRefund(sandbox, refund, 'failed');
  }
}

/** A chargeback returns the buyer's money, so the refunds that have not gone out never do. */
export function failWaitingRefundsOf(sandbox: Sandbox, chargeId: string): void {
  for (const refund of listWaiting(sandbox).filter(({ charge }) => charge === chargeId))
    settleRefund(sandbox, refund, 'failed', 'charge_for_pending_refund_disputed');
}

/** Settles a refund as succeeded or failed. A refund that has succeeded can still fail later. */
export function settleRefund(
  sandbox: Sandbox,
  before: RefundRow,
  status: 'succeeded' | 'failed',
  reason = before.awaiting === 'funds' ? 'insufficient_funds' : null,
): RefundRow {
  if (before.status === 'failed') throw invalid('This refund has already failed.');
  if (before.sourceReversal)
    throw invalid('A refund created by a transfer reversal cannot be settled or failed.');
  if (before.awaiting === 'funds' && status === 'succeeded')
    throw invalid('This refund is waiting for funds. Add funds to the account instead.');

  const refund = sandbox.store.refunds.update(before, {
    status,
    awaiting: null,
    ...(status === 'failed' && {
      failureBalanceTransaction: restoreFunds(sandbox, before),
      failureReason: reason,
    }),
  });
  const snapshot = renderRefund(refund, sandbox);
  if (status !== before.status) emit(sandbox, refund.owner, 'refund.updated', snapshot);
  if (status === 'failed') emit(sandbox, refund.owner, 'refund.failed', snapshot);
  return refund;
}

/** A refund for fraud puts the buyer on the account's block list. */
export function isBlocked({ store }: Sandbox, owner: string, email: string | null): boolean {
  const blocked = store.refunds.where('fraud', owner);
  return (
    email !== null && blocked.some(({ charge }) => store.charges.follow(charge).email === email)
  );
}

function listWaiting({ store }: Sandbox): RefundRow[] {
  return store.refunds.where('awaiting', 'funds');
}

function shortfallOf(sandbox: Sandbox, { owner, amount, currency }: RefundRow): number {
  const balance = balancesOf(sandbox, owner).find((one) => one.currency === currency);
  const { available = 0, pending = 0 } = balance ?? {};
  return amount - available - (sandbox.faults.refundsNeedAvailableFunds ? 0 : pending);
}

function debit(sandbox: Sandbox, refund: RefundRow): RefundRow {
  const { id, method, balanceTransaction } = sandbox.store.charges.follow(refund.charge);
  const transaction = postAgainst(sandbox, balanceTransaction ?? '', {
    owner: refund.owner,
    type: method?.type === 'card' ? 'refund' : 'payment_refund',
    amount: -refund.amount,
    source: refund.id,
    description: `Refund of ${id}`,
  });
  return sandbox.store.refunds.update(refund, {
    status: method?.refundsWaitAs ?? 'succeeded',
    awaiting: method?.refundsWaitAs ? 'bank' : null,
    balanceTransaction: transaction.id,
  });
}

function restoreFunds(sandbox: Sandbox, refund: RefundRow): string | null {
  const { charges } = sandbox.store;
  const { id, owner, amount, balanceTransaction } = refund;
  const charge = charges.follow(refund.charge);
  charges.update(charge, { amountRefunded: charge.amountRefunded - amount });
  if (!balanceTransaction) return null;
  return postAgainst(sandbox, balanceTransaction, {
    owner,
    type: 'refund_failure',
    amount,
    source: id,
    description: `Failed refund of ${charge.id}`,
  }).id;
}
