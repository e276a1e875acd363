import { nulls } from '../api/wire';
import type { Sandbox } from '../context';
import { warnOfFraud } from '../disputes/fraud-warnings';
import { openDispute } from '../disputes/lifecycle';
import { newRow } from '../ids';
import { capture } from '../money/capture';
import { emit } from '../webhooks/events';
import type { Decline, PaymentMethod } from './methods';
import type { ChargeRow, PaymentIntentRow, PaymentTerms } from './rows';
import { renderCharge } from './views';

export const BLANK_TERMS = {
  metadata: {},
  ...nulls('applicationFeeAmount customer email description transferGroup shipping'),
};

export const BLANK_CHARGE = {
  ...BLANK_TERMS,
  ...nulls('method paymentIntent sourceTransfer failure balanceTransaction applicationFee'),
  amountRefunded: 0,
  dispute: null,
};

export function createPaymentIntent(
  sandbox: Sandbox,
  owner: string,
  terms: PaymentTerms,
): PaymentIntentRow {
  return sandbox.store.paymentIntents.put({
    ...newRow(sandbox, 'pi', owner),
    terms,
    status: 'requires_payment_method',
    latestCharge: null,
    lastError: null,
  });
}

/**
 * Creates a pending charge. Callers finish a card charge at once, and a bank debit on settlement.
 */
export function startCharge(
  sandbox: Sandbox,
  intent: PaymentIntentRow,
  method: PaymentMethod,
): ChargeRow {
  const { charges, paymentIntents } = sandbox.store;
  const charge = charges.put({
    ...BLANK_CHARGE,
    ...newRow(sandbox, method.type === 'card' ? 'ch' : 'py', intent.owner),
    ...intent.terms,
    status: 'pending',
    method,
    paymentIntent: intent.id,
  });
  paymentIntents.update(intent, { status: 'processing', latestCharge: charge.id, lastError: null });
  return charge;
}

/** Finishes a pending charge. It fails if `decline` is given, and succeeds otherwise. */
export function finishCharge(
  sandbox: Sandbox,
  pending: ChargeRow,
  decline: Decline | undefined,
): void {
  const { charges, paymentIntents } = sandbox.store;
  if (pending.paymentIntent) {
    paymentIntents.update(paymentIntents.follow(pending.paymentIntent), {
      status: decline ? 'requires_payment_method' : 'succeeded',
      lastError: decline ?? null,
    });
  }
  if (decline) {
    const failed = charges.update(pending, { status: 'failed', failure: decline });
    emit(sandbox, failed.owner, 'charge.failed', renderCharge(failed));
    return;
  }
  // Stripe captures asynchronously, so `charge.succeeded` has no balance transaction or fee yet.
  const charge = charges.update(pending, { status: 'succeeded' });
  emit(sandbox, charge.owner, 'charge.succeeded', renderCharge(charge));
  const captured = capture(sandbox, charge);
  emit(sandbox, charge.owner, 'charge.updated', renderCharge(captured));

  const { dispute, warnsOfFraud } = charge.method ?? {};
  if (dispute) openDispute(sandbox, captured, dispute);
  if (warnsOfFraud) warnOfFraud(sandbox, captured);
}
