import type Stripe from 'stripe';
import { newId } from '../infra/ids';
import { onAccount } from '../infra/stripe/client';
import { readPlatformAccount } from '../modules/core';
import { ACCOUNT_KINDS, ACCOUNT_SECTIONS, accountStateOf } from '../modules/people';
import { refusalOf, RETURN_URL, waitFor, type Walk } from './walk';

export function accountParams(
  { connectMode }: Walk,
  country: string,
): Stripe.V2.Core.AccountCreateParams {
  return {
    ...ACCOUNT_KINDS[connectMode],
    display_name: 'Markethall doctor',
    contact_email: 'doctor@example.com',
    identity: { country: country.toLowerCase() },
    include: ACCOUNT_SECTIONS,
  };
}

/** Returns the ID of a connected account that can accept payments. */
export async function onboardSeller(walk: Walk): Promise<string> {
  const { stripe, currency, connectMode, ask, expect } = walk;
  const platform = await readPlatformAccount(stripe, currency);
  expect(`The platform settles in ${currency.toUpperCase()}`, platform.settlesInOurCurrency);

  const { accounts, accountLinks } = stripe.v2.core;
  const params = accountParams(walk, platform.country);
  const options = { idempotencyKey: newId('doctor') };
  const { id, ...created } = await accounts.create(params, options);
  expect(
    'Reusing an idempotency key does not create a second account',
    (await accounts.create(params, options)).id === id,
  );
  expect(
    'A new account requires onboarding',
    accountStateOf({ id, ...created }).status === 'action_needed',
  );

  const { url } = await accountLinks.create({
    account: id,
    use_case: {
      type: 'account_onboarding',
      account_onboarding: { refresh_url: RETURN_URL, return_url: RETURN_URL },
    },
  });
  await ask('Complete seller onboarding with test data', url);
  await waitFor('the account to be verified', async () => {
    const state = accountStateOf(await accounts.retrieve(id, { include: ACCOUNT_SECTIONS }));
    return state.chargesEnabled && (state.transfersEnabled || connectMode === 'seller');
  });
  return id;
}

export async function syncProduct({ stripe, expect }: Walk, account: string): Promise<void> {
  const product = { id: newId('prod'), name: 'Markethall doctor' };
  const create = (): Promise<{ id: string }> =>
    stripe.v1.products.create(product, onAccount(account));
  expect('A product can be created with a custom ID', (await create()).id === product.id);
  const refusal = await refusalOf(create());
  expect('A duplicate product ID is rejected', refusal?.code === 'resource_already_exists');
}
