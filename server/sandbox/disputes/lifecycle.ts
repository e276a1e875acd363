import { DAY } from '../clock';
import type { Sandbox } from '../context';
import { invalid } from '../errors';
import { newRow } from '../ids';
import { amountToReturn } from '../money/currencies';
import type { ChargeRow } from '../payments/rows';
import { failWaitingRefundsOf } from '../refunds/refunds';
import { emit } from '../webhooks/events';
import { reinstateFunds, withdrawFunds } from './funds';
import type { DisputeRow } from './rows';
import { renderDispute } from './views';

const DAYS_TO_RESPOND = 7;

interface Claim {
  /** Can be up to the full charge even after a refund, since the bank may not know about it. */
  amount?: number;
  inquiry?: boolean;
  reason?: string;
}

export function openDispute(
  sandbox: Sandbox,
  { id }: ChargeRow,
  { amount, inquiry = false, reason = 'product_not_received' }: Claim = {},
): DisputeRow {
  const { charges, disputes } = sandbox.store;
  if (!inquiry) failWaitingRefundsOf(sandbox, id);
  const charge = charges.follow(id);
  if (charge.dispute) throw invalid('This charge has already been disputed.');
  const limit = amount === undefined ? charge.amount - charge.amountRefunded : charge.amount;
  const opened = disputes.put({
    ...newRow(sandbox, 'du', charge.owner),
    charge: charge.id,
    amount: amountToReturn(amount, limit, charge.currency),
    currency: charge.currency,
    reason,
    isInquiry: inquiry,
    isSubmitted: false,
    outcome: null,
    dueBy: deadline(sandbox),
    evidence: {},
    metadata: {},
    balanceTransactions: [],
  });
  charges.update(charge, { dispute: opened.id });

  const dispute = inquiry ? opened : withdrawFunds(sandbox, opened);
  announce(sandbox, 'created', dispute);
  if (!inquiry) announce(sandbox, 'funds_withdrawn', dispute);
  return dispute;
}

/** Turns an inquiry into a chargeback, which needs a new response by a new deadline. */
export function escalateInquiry(sandbox: Sandbox, inquiry: DisputeRow): DisputeRow {
  const { charges, disputes } = sandbox.store;
  requireOpen(inquiry);
  if (!inquiry.isInquiry) throw invalid('This dispute is already a chargeback.');
  failWaitingRefundsOf(sandbox, inquiry.charge);
  const { amount, amountRefunded } = charges.follow(inquiry.charge);
  if (amountRefunded === amount) throw invalid('The charge has been refunded in full.');

  const dispute = withdrawFunds(
    sandbox,
    disputes.update(inquiry, { isInquiry: false, isSubmitted: false, dueBy: deadline(sandbox) }),
  );
  announce(sandbox, 'updated', dispute);
  announce(sandbox, 'funds_withdrawn', dispute);
  return dispute;
}

/** With `amountWon`, only that much is returned, whichever status the dispute ends with. */
export function closeDispute(
  sandbox: Sandbox,
  open: DisputeRow,
  outcome: 'won' | 'lost',
  amountWon?: number,
): DisputeRow {
  requireOpen(open);
  const amount = amountToReturn(amountWon, open.amount, open.currency);
  const closed = sandbox.store.disputes.update(open, { outcome });
  const returnsMoney = (outcome === 'won' || amountWon !== undefined) && !open.isInquiry;
  const dispute = returnsMoney ? reinstateFunds(sandbox, closed, amount) : closed;
  announce(sandbox, 'closed', dispute);
  if (returnsMoney) announce(sandbox, 'funds_reinstated', dispute);
  return dispute;
}

export function requireOpen({ outcome }: DisputeRow): void {
  if (outcome) throw invalid('This dispute is already closed.');
}

export function announce(
  sandbox: Sandbox,
  change: 'created' | 'updated' | 'closed' | 'funds_withdrawn' | 'funds_reinstated',
  dispute: DisputeRow,
): void {
  emit(sandbox, dispute.owner, `charge.dispute.${change}`, renderDispute(dispute, sandbox));
}

function deadline({ clock }: Sandbox): number {
  return clock.now() + DAYS_TO_RESPOND * DAY;
}
