import type { Sandbox } from '../context';
import { invalid, missing } from '../errors';
import { isSale, type ChargeRow } from '../payments/rows';

export function onAnyAccount<R>(
  table: { get(id: string): R | undefined },
  noun: string,
  id: string,
): R {
  const row = table.get(id);
  if (!row) throw missing(noun, id);
  return row;
}

/** The charge that paid a Checkout Session; for a subscription, the latest that succeeded. */
export function paidChargeOf({ store }: Sandbox, sessionId: string): ChargeRow {
  const { paymentIntent, subscription } = onAnyAccount(store.sessions, 'session', sessionId);
  const intents = subscription
    ? store.invoices
        .where('subscription', subscription)
        .map(({ payment }) => payment?.paymentIntent)
    : [paymentIntent];
  const charge = intents
    .flatMap((intent) => (intent ? store.charges.where('paymentIntent', intent) : []))
    .filter(isSale)
    .sort((a, b) => a.created - b.created)
    .at(-1);
  if (!charge) throw invalid('This Checkout Session has no successful payment.');
  return charge;
}
