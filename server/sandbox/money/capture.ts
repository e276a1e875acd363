import { PLATFORM, type Sandbox } from '../context';
import { newRow } from '../ids';
import type { ChargeRow } from '../payments/rows';
import { emit } from '../webhooks/events';
import { clearingTime, post } from './balance';
import { platformPaysFeesOf, processingFee } from './fees';
import type { Fee } from './rows';
import { renderApplicationFee } from './views';

/** Splits a successful charge between its account, the platform and Stripe. */
export function capture(sandbox: Sandbox, charge: ChargeRow): ChargeRow {
  const { store, clock } = sandbox;
  const { owner, amount, currency } = charge;
  const availableOn = charge.method?.skipsPending ? clock.now() : clearingTime(clock.now());
  const platformPaysStripe = platformPaysFeesOf(sandbox, owner);
  const stripeFee = processingFee(amount);
  const applicationFee = charge.applicationFeeAmount ?? 0;

  const fees: Fee[] = [];
  if (!platformPaysStripe) fees.push({ type: 'stripe_fee', amount: stripeFee });
  if (applicationFee > 0) fees.push({ type: 'application_fee', amount: applicationFee });
  const transaction = post(sandbox, {
    owner,
    type: charge.method?.type === 'card' ? 'charge' : 'payment',
    amount,
    currency,
    fees,
    source: charge.id,
    description: charge.description,
    availableOn,
  });

  if (platformPaysStripe) {
    post(sandbox, {
      owner: PLATFORM,
      type: 'stripe_fee',
      amount: -stripeFee,
      currency,
      source: null,
      description: `Processing fee for ${charge.id} on ${owner}`,
      availableOn,
    });
  }
  return store.charges.update(charge, {
    balanceTransaction: transaction.id,
    applicationFee:
      applicationFee > 0 ? collectFee(sandbox, charge, applicationFee, availableOn) : null,
  });
}

function collectFee(
  sandbox: Sandbox,
  charge: ChargeRow,
  amount: number,
  availableOn: number,
): string {
  const { currency } = charge;
  const row = newRow(sandbox, 'fee', PLATFORM);
  const transaction = post(sandbox, {
    owner: PLATFORM,
    type: 'application_fee',
    amount,
    currency,
    source: row.id,
    availableOn,
  });
  const fee = sandbox.store.applicationFees.put({
    ...row,
    account: charge.owner,
    charge: charge.id,
    amount,
    currency,
    balanceTransaction: transaction.id,
  });
  emit(sandbox, PLATFORM, 'application_fee.created', renderApplicationFee(fee, sandbox));
  return fee.id;
}
