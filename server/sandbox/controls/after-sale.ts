import { z } from 'zod';
import { noParams, operation, type Operation } from '../api/operation';
import { PLATFORM, type Sandbox } from '../context';
import { warnOfFraud } from '../disputes/fraud-warnings';
import { closeDispute, escalateInquiry, openDispute } from '../disputes/lifecycle';
import { renderDispute, renderFraudWarning } from '../disputes/views';
import { postToday } from '../money/balance';
import { renderBalanceTransaction } from '../money/views';
import { failPayout, payOut, runAutomaticPayouts } from '../payouts/payouts';
import { renderPayout } from '../payouts/view';
import { settleRefund } from '../refunds/refunds';
import { renderRefund } from '../refunds/view';
import { onAnyAccount, paidChargeOf } from './find';

const disputeParams = z.strictObject({
  amount: z.int().min(1).optional(),
  inquiry: z.boolean().optional(),
});

const feeParams = z.strictObject({
  type: z.enum(['stripe_fee', 'stripe_fx_fee', 'tax_fee']),
  amount: z.int().min(1),
});

/** Controls that simulate what follows a payment: refund results, disputes and payouts. */
export const AFTER_SALE_CONTROLS: readonly Operation[] = [
  operation(
    'post',
    '/refunds/:id/settle',
    z.strictObject({ outcome: z.enum(['succeeded', 'failed']) }),
    ({ sandbox, id }, { outcome }) => {
      const refund = onAnyAccount(sandbox.store.refunds, 'refund', id);
      return renderRefund(settleRefund(sandbox, refund, outcome), sandbox);
    },
  ),

  operation('post', '/checkout-sessions/:id/dispute', disputeParams, ({ sandbox, id }, params) =>
    renderDispute(openDispute(sandbox, paidChargeOf(sandbox, id), params), sandbox),
  ),

  operation('post', '/checkout-sessions/:id/fraud-warning', noParams, ({ sandbox, id }) =>
    renderFraudWarning(warnOfFraud(sandbox, paidChargeOf(sandbox, id)), sandbox),
  ),

  operation(
    'post',
    '/disputes/:id/close',
    z.strictObject({ outcome: z.enum(['won', 'lost']), amountWon: z.int().min(1).optional() }),
    ({ sandbox, id }, { outcome, amountWon }) => {
      const dispute = onAnyAccount(sandbox.store.disputes, 'dispute', id);
      return renderDispute(closeDispute(sandbox, dispute, outcome, amountWon), sandbox);
    },
  ),

  operation('post', '/disputes/:id/escalate', noParams, ({ sandbox, id }) => {
    const inquiry = onAnyAccount(sandbox.store.disputes, 'dispute', id);
    return renderDispute(escalateInquiry(sandbox, inquiry), sandbox);
  }),

  operation('post', '/accounts/:id/payout', noParams, ({ sandbox, id }) => {
    const [payout] = payOut(sandbox, ownerNamed(sandbox, id));
    return payout ? renderPayout(payout) : { id: null };
  }),

  operation(
    'post',
    '/accounts/:id/top-up',
    z.strictObject({ amount: z.int().min(1) }),
    ({ sandbox, id }, { amount }) =>
      renderBalanceTransaction(
        postToday(sandbox, ownerNamed(sandbox, id), 'topup', amount),
        sandbox,
      ),
  ),

  operation('post', '/fees', feeParams, ({ sandbox }, { type, amount }) =>
    renderBalanceTransaction(postToday(sandbox, PLATFORM, type, -amount), sandbox),
  ),

  operation('post', '/payouts/run', noParams, ({ sandbox }) => ({
    data: runAutomaticPayouts(sandbox).map(renderPayout),
  })),

  operation('post', '/payouts/:id/fail', noParams, ({ sandbox, id }) =>
    renderPayout(failPayout(sandbox, onAnyAccount(sandbox.store.payouts, 'payout', id))),
  ),
];

function ownerNamed({ store }: Sandbox, id: string): string {
  return id === PLATFORM ? id : onAnyAccount(store.accounts, 'account', id).id;
}
