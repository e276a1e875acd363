import type Stripe from 'stripe';
import type { Sandbox } from '../context';
import { renderBalanceTransaction } from '../money/views';
import { NO_EVIDENCE } from './evidence-fields';
import type { DisputeRow, FraudWarningRow } from './rows';
import { blocksRefunds, isPastDue, statusOf } from './status';

export function renderDispute(dispute: DisputeRow, sandbox: Sandbox): Stripe.Dispute {
  const { charges, balanceTransactions } = sandbox.store;
  const { evidence, isInquiry, isSubmitted } = dispute;
  const charge = charges.follow(dispute.charge);
  return {
    id: dispute.id,
    object: 'dispute',
    amount: dispute.amount,
    balance_transactions: dispute.balanceTransactions.map((id) =>
      renderBalanceTransaction(balanceTransactions.follow(id), sandbox),
    ),
    charge: charge.id,
    created: dispute.created,
    currency: dispute.currency,
    enhanced_eligibility_types: [],
    evidence: { ...NO_EVIDENCE, ...evidence, appeal: null, enhanced_evidence: {} },
    evidence_details: {
      due_by: dispute.dueBy,
      enhanced_eligibility: {},
      has_evidence: Object.values(evidence).some(Boolean),
      past_due: isPastDue(dispute, sandbox),
      submission_count: isSubmitted ? 1 : 0,
      submission_method: isSubmitted ? 'manual' : 'not_submitted',
    },
    intended_submission_method: null,
    is_charge_refundable: !blocksRefunds(dispute) && charge.amountRefunded < charge.amount,
    livemode: false,
    metadata: dispute.metadata,
    payment_intent: charge.paymentIntent,
    ...(charge.method?.type === 'card' && {
      payment_method_details: {
        type: 'card',
        card: {
          brand: 'visa',
          case_type: isInquiry ? 'inquiry' : 'chargeback',
          network: 'visa',
          network_reason_code: null,
        },
      },
    }),
    reason: dispute.reason,
    status: statusOf(dispute),
  };
}

export function renderFraudWarning(
  warning: FraudWarningRow,
  { store }: Sandbox,
): Stripe.Radar.EarlyFraudWarning {
  const charge = store.charges.follow(warning.charge);
  return {
    id: warning.id,
    object: 'radar.early_fraud_warning',
    actionable: charge.dispute === null && charge.amountRefunded < charge.amount,
    charge: charge.id,
    created: warning.created,
    fraud_type: 'made_with_stolen_card',
    livemode: false,
    payment_intent: charge.paymentIntent ?? undefined,
  };
}
