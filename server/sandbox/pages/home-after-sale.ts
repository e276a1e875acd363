import type { AccountRow } from '../accounts/rows';
import { businessName } from '../accounts/verification';
import { PLATFORM, type Sandbox } from '../context';
import type { DisputeRow } from '../disputes/rows';
import { blocksRefunds } from '../disputes/status';
import { balancesOf } from '../money/balance';
import { formatAmount } from '../money/currencies';
import type { ChargeRow } from '../payments/rows';
import type { PayoutRow } from '../payouts/rows';
import type { RefundRow } from '../refunds/rows';
import { latest, type Buttons } from './home-parts';
import { html, type Html } from './html';
import { badge, formatDate, row, section } from './parts';
import { chargeBadge, disputeBadge } from './wording';

export function afterSaleSections(sandbox: Sandbox, buttons: Buttons): Html[] {
  const { charges, disputes, refunds, accounts, payouts } = sandbox.store;
  return [
    latest('Open disputes', 'No open disputes.', disputes, ['phase', 'open'], (dispute) =>
      disputeRow(sandbox, dispute, buttons),
    ),
    latest('Pending refunds', 'No pending refunds.', refunds, ['awaiting', 'bank'], (refund) =>
      refundRow(sandbox, refund, buttons),
    ),
    latest(
      'Refunds waiting for funds',
      'No refunds are waiting for funds.',
      refunds,
      ['awaiting', 'funds'],
      (refund) => waitingRefundRow(sandbox, refund, buttons),
    ),
    latest('Recent payments', 'No payments yet.', charges, ['kind', 'sale'], (charge) =>
      paymentRow(sandbox, charge, buttons),
    ),
    section('Marketplace balance', [platformRow(sandbox, buttons)], ''),
    latest(
      'Seller balances',
      'No connected accounts yet.',
      accounts,
      ['owner', PLATFORM],
      (account) => accountRow(sandbox, account, buttons),
    ),
    latest('Payouts', 'No payouts yet.', payouts, ['status', 'paid'], (payout) =>
      payoutRow(sandbox, payout, buttons),
    ),
  ];
}

function paymentRow(sandbox: Sandbox, charge: ChargeRow, buttons: Buttons): Html {
  const { disputes, fraudWarnings } = sandbox.store;
  const dispute = charge.dispute === null ? null : disputes.follow(charge.dispute);
  const isLeft = charge.amountRefunded < charge.amount;
  const isUndisputed = isLeft && !dispute;
  return row(
    html`${formatAmount(charge.amount, charge.currency)} ${badge(chargeBadge(sandbox, charge))}`,
    describeCharge(sandbox, charge),
    buttons(charge.id, [
      isLeft && !(dispute && blocksRefunds(dispute)) && 'refund',
      isUndisputed && 'dispute',
      isUndisputed && 'inquiry',
      isUndisputed && fraudWarnings.count('charge', charge.id) === 0 && 'fraud-warning',
    ]),
  );
}

function disputeRow(sandbox: Sandbox, dispute: DisputeRow, buttons: Buttons): Html {
  const charge = sandbox.store.charges.follow(dispute.charge);
  const state = dispute.isSubmitted
    ? 'Evidence submitted'
    : `Evidence due ${formatDate(dispute.dueBy)}`;
  const canEscalate = dispute.isInquiry && charge.amountRefunded < charge.amount;
  return row(
    html`${formatAmount(dispute.amount, dispute.currency)} ${badge(disputeBadge(dispute))}`,
    `${describeCharge(sandbox, charge)} · ${state}`,
    buttons(dispute.id, ['win', 'lose', canEscalate && 'escalate']),
  );
}

function refundRow(sandbox: Sandbox, refund: RefundRow, buttons: Buttons): Html {
  const label = refund.status === 'pending' ? 'Pending' : 'Succeeded, may fail later';
  return row(
    html`${formatAmount(refund.amount, refund.currency)} ${badge({ label, tone: 'wait' })}`,
    describeCharge(sandbox, sandbox.store.charges.follow(refund.charge)),
    buttons(refund.id, ['clear-refund', 'fail-refund']),
  );
}

function waitingRefundRow(sandbox: Sandbox, refund: RefundRow, buttons: Buttons): Html {
  return row(
    formatAmount(refund.amount, refund.currency),
    describeCharge(sandbox, sandbox.store.charges.follow(refund.charge)),
    buttons(refund.id, ['fund-refund', 'fail-refund']),
  );
}

function platformRow(sandbox: Sandbox, buttons: Buttons): Html {
  const name = businessName(sandbox, PLATFORM);
  return row(name, describeBalance(sandbox, PLATFORM), buttons('', ['run-payouts']));
}

function accountRow(sandbox: Sandbox, { id, verification }: AccountRow, buttons: Buttons): Html {
  const hasMoney = balancesOf(sandbox, id).some(
    ({ available, pending }) => available + pending > 0,
  );
  const isInReview = verification === 'pending';
  return row(
    html`${businessName(sandbox, id)} ${isInReview && badge({ label: 'In review', tone: 'wait' })}`,
    describeBalance(sandbox, id),
    (hasMoney || isInReview) &&
      buttons(id, [
        isInReview && 'approve-account',
        isInReview && 'reject-account',
        hasMoney && 'pay-out',
      ]),
  );
}

function describeBalance(sandbox: Sandbox, owner: string): string {
  const figures = balancesOf(sandbox, owner).map(
    ({ available, pending, currency }) =>
      `${formatAmount(available, currency)} available · ${formatAmount(pending, currency)} pending`,
  );
  return figures.join(' · ');
}

function payoutRow(sandbox: Sandbox, payout: PayoutRow, buttons: Buttons): Html {
  return row(
    formatAmount(payout.amount, payout.currency),
    `${businessName(sandbox, payout.owner)} · ${formatDate(payout.created)}`,
    buttons(payout.id, ['fail-payout']),
  );
}

function describeCharge(sandbox: Sandbox, { description, owner, email }: ChargeRow): string {
  return [description, businessName(sandbox, owner), email].filter(Boolean).join(' · ');
}
