import type Stripe from 'stripe';
import { newId } from '../infra/ids';
import { expanded, idOf, listAll, onAccount } from '../infra/stripe/client';
import { sessionDefaults, UNREFUNDABLE_METHODS } from '../infra/stripe/sessions';
import { after, MINUTE, toUnixTime } from '../infra/time';
import { findInvoiceIntent, PORTAL_CONFIGURATION } from '../modules/buying';
import { hasTransfers, readPlatformAccount } from '../modules/core';
import { COMMISSION, PRICE, refusalOf, RETURN_URL, waitFor, type Walk } from './walk';

type Params = Stripe.Checkout.SessionCreateParams;

export async function expireSession(walk: Walk, account: string): Promise<void> {
  const { id } = await createSession(walk, { mode: 'payment' }, onAccount(account));
  const expire = (): Promise<Stripe.Checkout.Session> =>
    walk.stripe.v1.checkout.sessions.expire(id, {}, onAccount(account));
  walk.expect('An open Checkout Session can be expired', (await expire()).status === 'expired');
  walk.expect('Expiring it again is rejected', (await refusalOf(expire())) !== null);
}

export async function sellDirectly(walk: Walk, account: string): Promise<void> {
  const { stripe, connectMode, expect } = walk;
  const options = onAccount(account);
  const payment_intent_data = { application_fee_amount: COMMISSION };
  const charge = chargeOf(await pay(walk, { mode: 'payment', payment_intent_data }, options));

  const { fee_details } = await waitForBalanceTransaction(walk, charge, options);
  const sellerPays = fee_details.some(({ type }) => type === 'stripe_fee');
  expect(`Stripe's fee is paid by the ${connectMode}`, sellerPays === (connectMode === 'seller'));

  const findFee = async (): Promise<Stripe.ApplicationFee | undefined> =>
    (await stripe.v1.applicationFees.list({ charge })).data[0];
  const fee = await waitFor('the commission', findFee);
  expect(
    'The application fee matches the commission',
    fee.amount === COMMISSION && fee.currency === walk.currency,
  );

  // This is the account's first sale, so only that sale's funds can cover the refund.
  const { available } = await stripe.v1.balance.retrieve({}, options);
  const refund = await stripe.v1.refunds.create({ charge, amount: PRICE / 2 }, options);
  const isWaiting = refund.pending_reason === 'insufficient_funds';
  walk.note(
    hasFunds(available)
      ? 'the funds were available at once, so a refund from pending funds could not be tried'
      : `pending funds ${isWaiting ? 'do not count' : 'count'} towards a refund`,
  );
  expect('A refund does not refund the application fee', (await findFee())?.amount_refunded === 0);
  const given = await stripe.v1.applicationFees.createRefund(fee.id, { amount: COMMISSION / 2 });
  expect('An application fee can be partially refunded', given.amount === COMMISSION / 2);
}

export async function sellThroughPlatform(walk: Walk, account: string): Promise<void> {
  const { stripe, currency, expect } = walk;
  const { transfers } = stripe.v1;
  const transfer_group = newId('doctor');
  const charge = chargeOf(
    await pay(walk, { mode: 'payment', payment_intent_data: { transfer_group } }, {}),
  );

  const terms = { currency, destination: account, transfer_group, source_transaction: charge };
  const params = { ...terms, amount: PRICE - COMMISSION };
  const once = { idempotencyKey: transfer_group };
  const platform = await readPlatformAccount(stripe, currency);
  // Markethall sends no transfers from these countries, so a refusal is no fault.
  if (!hasTransfers(platform) && (await refusalOf(transfers.create(params, once))))
    return walk.note(`a transfer within ${platform.country} is refused`);
  const { id } = await transfers.create(params, once);
  walk.note(`a transfer within ${platform.country} is accepted`);
  expect(
    'Reusing an idempotency key does not create a second transfer',
    (await transfers.create(params, once)).id === id,
  );
  const listed = await listAll(transfers.list({ transfer_group }));
  expect('A new transfer is listed immediately', listed.length === 1);
  expect(
    'Transfers cannot exceed their source charge',
    (await refusalOf(transfers.create(params))) !== null,
  );
  expect(
    "The charge's balance transaction shows Stripe's fee",
    (await waitForBalanceTransaction(walk, charge, {})).fee > 0,
  );

  await stripe.v1.refunds.create({ charge, amount: PRICE / 2 });
  expect(
    'A refund does not reverse the transfer',
    (await transfers.retrieve(id)).amount_reversed === 0,
  );
  const { available } = await stripe.v1.balance.retrieve({}, onAccount(account));
  const refusal = await refusalOf(transfers.createReversal(id, { amount: params.amount / 2 }));
  if (hasFunds(available)) expect('A transfer can be partially reversed', refusal === null);
  else walk.note(`a reversal ${refusal ? 'cannot' : 'can'} draw on pending funds`);
}

function hasFunds(balances: { amount: number }[]): boolean {
  return balances.some(({ amount }) => amount > 0);
}

export async function subscribe(walk: Walk, account: string): Promise<void> {
  const { stripe, expect } = walk;
  const options = onAccount(account);
  const subscription_data = { application_fee_percent: (100 * COMMISSION) / PRICE };
  const session = await pay(walk, { mode: 'subscription', subscription_data }, options);
  const { invoice, customer, subscription } = session;
  if (!invoice || !customer || !subscription)
    throw new Error('The Checkout Session has no subscription.');

  const charge = expanded((await findInvoiceIntent(walk, idOf(invoice), options))?.latest_charge);
  expect(
    'An invoice links to its charge and application fee',
    charge?.application_fee_amount === COMMISSION,
  );
  const { id: configuration } = await stripe.v1.billingPortal.configurations.create(
    PORTAL_CONFIGURATION,
    options,
  );
  const portal = { customer: idOf(customer), configuration, return_url: RETURN_URL };
  expect(
    'A customer portal session can be created',
    (await refusalOf(stripe.v1.billingPortal.sessions.create(portal, options))) === null,
  );
  const ending = await stripe.v1.subscriptions.update(
    idOf(subscription),
    { cancel_at_period_end: true },
    options,
  );
  expect(
    'A subscription can be cancelled at the end of its period',
    ending.cancel_at !== null || ending.cancel_at_period_end,
  );
}

export function createSession(
  { stripe, currency }: Walk,
  params: Params,
  options: Stripe.RequestOptions,
  amount = PRICE,
): Promise<Stripe.Checkout.Session> {
  const price_data = {
    currency,
    unit_amount: amount,
    product_data: { name: 'Markethall doctor' },
    recurring: params.mode === 'subscription' ? { interval: 'month' as const } : undefined,
  };
  return stripe.v1.checkout.sessions.create(
    {
      ...sessionDefaults(),
      excluded_payment_method_types: UNREFUNDABLE_METHODS,
      ...params,
      line_items: [{ price_data, quantity: 1 }],
      customer_email: 'doctor@example.com',
      success_url: RETURN_URL,
      expires_at: toUnixTime(after(new Date(), 35 * MINUTE)),
    },
    options,
  );
}

async function pay(
  walk: Walk,
  params: Params,
  options: Stripe.RequestOptions,
): Promise<Stripe.Checkout.Session> {
  const { id, url } = await createSession(walk, params, options);
  await walk.ask('Pay with the test card 4242 4242 4242 4242', String(url));
  const session = await waitFor('the payment', async () => {
    const expand = ['payment_intent.latest_charge', 'subscription'];
    const found = await walk.stripe.v1.checkout.sessions.retrieve(id, { expand }, options);
    return found.status === 'complete' && found;
  });
  const isAsPriced = session.amount_total === PRICE && session.currency === walk.currency;
  walk.expect('The amount paid matches the price', isAsPriced);
  return session;
}

function chargeOf({ payment_intent }: Stripe.Checkout.Session): string {
  const charge = expanded(payment_intent)?.latest_charge;
  if (!charge) throw new Error('The paid Checkout Session has no charge.');
  return idOf(charge);
}

function waitForBalanceTransaction(
  { stripe }: Walk,
  charge: string,
  options: Stripe.RequestOptions,
): Promise<Stripe.BalanceTransaction> {
  return waitFor("the charge's balance transaction", async () => {
    const found = await stripe.v1.charges.retrieve(
      charge,
      { expand: ['balance_transaction'] },
      options,
    );
    return expanded(found.balance_transaction);
  });
}
