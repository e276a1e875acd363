import type { Sandbox } from '../context';
import { blocksRefunds } from '../disputes/status';
import { invalid } from '../errors';
import { newRow } from '../ids';
import { postAgainst } from '../money/balance';
import { amountToReturn } from '../money/currencies';
import type { ChargeRow } from '../payments/rows';
import { renderCharge } from '../payments/views';
import { emit } from '../webhooks/events';
import type { RefundRow } from './rows';
import { renderRefund } from './view';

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

/** Debits the charge's account immediately, even if the refund stays pending. */
export function bookRefund(
  sandbox: Sandbox,
  charge: ChargeRow,
  amount: number,
  details: Details,
): RefundRow {
  const { owner, method, balanceTransaction } = charge;
  if (!balanceTransaction)
    throw invalid('Only a charge that has succeeded can be refunded.', { param: 'charge' });
  const isCard = method?.type === 'card';
  const row = newRow(sandbox, isCard ? 're' : 'pyr', owner);
  const debit = postAgainst(sandbox, balanceTransaction, {
    owner,
    type: isCard ? 'refund' : 'payment_refund',
    amount: -amount,
    source: row.id,
    description: `Refund of ${charge.id}`,
  });
  sandbox.store.charges.update(charge, { amountRefunded: charge.amountRefunded + amount });
  return sandbox.store.refunds.put({
    ...row,
    charge: charge.id,
    amount,
    currency: charge.currency,
    status: method?.refundsWaitAs ?? 'succeeded',
    awaiting: method?.refundsWaitAs ? 'bank' : null,
    reason: details.reason ?? null,
    metadata: details.metadata ?? {},
    balanceTransaction: debit.id,
    failureBalanceTransaction: null,
    sourceReversal: details.sourceReversal ?? null,
  });
}

/** Settles a refund as succeeded or failed. A refund that has succeeded can still fail later. */
export function settleRefund(
  sandbox: Sandbox,
  before: RefundRow,
  status: 'succeeded' | 'failed',
): RefundRow {
  if (before.status === 'failed') throw invalid('This refund has already failed.');
  if (before.sourceReversal)
    throw invalid('A refund created by a transfer reversal cannot be settled or failed.');

  const refund = sandbox.store.refunds.update(before, {
    status,
    awaiting: null,
    failureBalanceTransaction: status === 'failed' ? restoreFunds(sandbox, before) : null,
  });
  const snapshot = renderRefund(refund, sandbox);
  if (status !== before.status) emit(sandbox, refund.owner, 'refund.updated', snapshot);
  if (status === 'failed') emit(sandbox, refund.owner, 'refund.failed', snapshot);
  return refund;
}

function restoreFunds(sandbox: Sandbox, refund: RefundRow): string {
  const { charges } = sandbox.store;
  const { id, owner, amount } = refund;
  const charge = charges.follow(refund.charge);
  charges.update(charge, { amountRefunded: charge.amountRefunded - amount });
  return postAgainst(sandbox, refund.balanceTransaction, {
    owner,
    type: 'refund_failure',
    amount,
    source: id,
    description: `Failed refund of ${charge.id}`,
  }).id;
}
