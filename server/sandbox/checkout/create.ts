import { checkCanCollectFee, platformOf } from '../accounts/platform';
import { canCharge } from '../accounts/verification';
import type { Call } from '../api/operation';
import { mergeMetadata } from '../api/params';
import { nulls } from '../api/wire';
import { isSameRecurrence } from '../billing/items';
import { totalOf } from '../catalogue/lines';
import { DAY, MINUTE } from '../clock';
import { PLATFORM } from '../context';
import { invalid, mustFind } from '../errors';
import { newRow } from '../ids';
import { checkAmount, checkChargeable, checkMaximum } from '../money/currencies';
import { priceLine, type PricedLine } from './lines';
import type { SessionParams } from './params';
import type { SessionRow } from './rows';

const MIN_LIFETIME = 30 * MINUTE;
const MAX_LIFETIME = DAY;
const MAX_SUBSCRIPTION_LINES = 20;

type Order = Pick<SessionRow, 'purchase' | 'lines'>;

export function createSession(call: Call, params: SessionParams): SessionRow {
  const { sandbox, owner } = call;
  if (!canCharge(sandbox, owner))
    throw invalid(
      'This account cannot take payments until its card_payments capability is active.',
    );
  checkCombination(call, params);
  checkManagedPayments(call, params);

  const row = newRow(sandbox, 'cs_test', owner);
  const expiresAt = params.expires_at ?? row.created + MAX_LIFETIME;
  if (expiresAt < row.created + MIN_LIFETIME || expiresAt > row.created + MAX_LIFETIME) {
    throw invalid('expires_at must be between 30 minutes and 24 hours from now.', {
      param: 'expires_at',
    });
  }

  const priced = params.line_items.map((item, position) =>
    priceLine(call, item, `line_items[${position}]`),
  );
  const currency = priced[0]?.currency;
  if (!currency || priced.some((line) => line.currency !== currency)) {
    throw invalid('All lines must be in one currency.', { param: 'line_items' });
  }
  const customer = params.customer
    ? mustFind(sandbox.store.customers, owner, params.customer, 'customer')
    : null;
  const email = customer?.email ?? params.customer_email ?? null;
  const order =
    params.mode === 'payment'
      ? paymentOrder(params, priced, currency, email)
      : subscriptionOrder(params, priced, currency);
  checkChargeable(totalOf(order.lines), currency, 'line_items');
  if (sandbox.faults.amountsHaveEightDigits)
    checkMaximum(totalOf(order.lines), currency, 'line_items');

  return sandbox.store.sessions.put({
    ...row,
    ...order,
    currency,
    status: 'open',
    paymentStatus: 'unpaid',
    awaiting: 'buyer',
    expiresAt,
    successUrl: params.success_url,
    cancelUrl: params.cancel_url ?? null,
    customer: customer?.id ?? null,
    customerEmail: params.customer_email ?? null,
    clientReferenceId: params.client_reference_id ?? null,
    adaptivePricing: params.adaptive_pricing?.enabled ?? false,
    allowedMethods: params.allowed_payment_method_types ?? null,
    excludedMethods: params.excluded_payment_method_types,
    locale: params.locale,
    metadata: mergeMetadata({}, params.metadata),
    ...nulls('paymentIntent subscription invoice debit'),
  });
}

/** Managed Payments works with neither Connect nor products that have no tax code. */
function checkManagedPayments({ sandbox, owner }: Call, params: SessionParams): void {
  if (!(params.managed_payments?.enabled ?? platformOf(sandbox).managedPayments)) return;
  throw invalid(
    owner === PLATFORM
      ? 'With Managed Payments, every product needs a tax code.'
      : 'Managed Payments cannot be used with Connect.',
  );
}

function checkCombination({ sandbox, owner }: Call, params: SessionParams): void {
  const foreign = params.mode === 'payment' ? 'subscription_data' : 'payment_intent_data';
  if (params[foreign])
    throw invalid(`${foreign} cannot be used in ${params.mode} mode.`, { param: foreign });
  if (params.customer && params.customer_email)
    throw invalid('Give customer or customer_email, not both.', { param: 'customer_email' });
  const fee =
    params.payment_intent_data?.application_fee_amount ??
    params.subscription_data?.application_fee_percent;
  if (fee !== undefined && owner === PLATFORM)
    throw invalid('Application fees require a connected account. Set the Stripe-Account header.');
  if (fee) checkCanCollectFee(sandbox, owner);
}

function paymentOrder(
  params: SessionParams,
  priced: PricedLine[],
  currency: string,
  email: string | null,
): Order {
  if (priced.some(({ recurring }) => recurring))
    throw invalid('Recurring prices can only be used in subscription mode.', {
      param: 'line_items',
    });
  const data = params.payment_intent_data ?? {};
  const lines = priced.map(({ line }) => line);
  const amount = totalOf(lines);
  const fee = data.application_fee_amount;
  if (fee) checkAmount(fee, currency, 'payment_intent_data[application_fee_amount]');

  const terms = {
    amount,
    currency,
    applicationFeeAmount: fee === undefined ? null : Math.min(fee, amount),
    customer: params.customer ?? null,
    email,
    description: data.description ?? null,
    transferGroup: data.transfer_group ?? null,
    shipping: data.shipping ?? null,
    metadata: mergeMetadata({}, data.metadata),
  };
  return { lines, purchase: { mode: 'payment', terms } };
}

function subscriptionOrder(params: SessionParams, priced: PricedLine[], currency: string): Order {
  const param = 'line_items';
  const repeating = priced.filter((line) => line.recurring);
  const recurring = repeating[0]?.recurring;
  if (!recurring) throw invalid('Subscription mode needs a recurring price.', { param });
  if (Math.max(repeating.length, priced.length - repeating.length) > MAX_SUBSCRIPTION_LINES) {
    throw invalid(
      `A subscription can have at most ${MAX_SUBSCRIPTION_LINES} recurring and ${MAX_SUBSCRIPTION_LINES} one-time line items.`,
      { param },
    );
  }
  if (repeating.some((line) => !isSameRecurrence(recurring, line.recurring)))
    throw invalid('All recurring prices must have the same interval.', { param });
  const items = repeating.map(({ line }) => line);
  checkChargeable(totalOf(items), currency, param);

  const data = params.subscription_data ?? {};
  const terms = {
    items,
    recurring,
    trialDays: data.trial_period_days ?? null,
    applicationFeePercent: data.application_fee_percent ?? null,
    description: data.description ?? null,
    metadata: mergeMetadata({}, data.metadata),
  };
  const lines = priced.map((entry) =>
    entry.recurring && terms.trialDays ? { ...entry.line, amount: 0 } : entry.line,
  );
  return { lines, purchase: { mode: 'subscription', terms } };
}
