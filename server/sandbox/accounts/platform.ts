import type Stripe from 'stripe';
import { z } from 'zod';
import { noParams, operation, requirePlatform } from '../api/operation';
import { PLATFORM, type Sandbox } from '../context';
import { invalid } from '../errors';
import { currency } from '../money/currencies';
import type { Row } from '../store/table';
import { type PlatformRow, SET_UP_CODES } from './rows';

const CROSS_BORDER = `US GB CA CH AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT
  NL NO PL PT RO SE SI SK`.split(/\s+/);

/** Application fees do not cross these countries' borders. */
const DOMESTIC_FEES_ONLY = ['BR', 'IN', 'MX', 'MY', 'SG', 'TH'];

const WITHOUT_TRANSFERS = ['GI', 'HK', 'TH'];

export function platformOf({ store }: Sandbox): Omit<PlatformRow, keyof Row> {
  return store.platform.find(PLATFORM, PLATFORM) ?? { country: 'US', currency: null };
}

function renderPlatform(sandbox: Sandbox): Stripe.Account {
  const { country, currency, unfinished } = platformOf(sandbox);
  const isActivated = unfinished !== 'account_create_activation_required';
  return {
    id: PLATFORM,
    object: 'account',
    type: 'standard',
    country,
    default_currency: currency ?? undefined,
    email: null,
    charges_enabled: isActivated,
    details_submitted: isActivated,
    payouts_enabled: isActivated,
  };
}

export const platformOperation = operation('get', '/v1/account', noParams, (call) => {
  requirePlatform(call);
  return renderPlatform(call.sandbox);
});

export const platformControl = operation(
  'post',
  '/platform',
  z.strictObject({
    country: z
      .string()
      .regex(/^[A-Z]{2}$/)
      .default('US'),
    currency: currency.optional(),
    unfinished: z.enum(SET_UP_CODES).optional(),
    managedPayments: z.boolean().optional(),
  }),
  ({ sandbox }, { currency = null, ...rest }) => {
    const created = sandbox.clock.now();
    sandbox.store.platform.put({ id: PLATFORM, owner: PLATFORM, created, currency, ...rest });
    return renderPlatform(sandbox);
  },
);

/** Only a lack of access to the API stops a platform from reading its accounts too. */
export function checkSetUp(sandbox: Sandbox, purpose: 'read' | 'create'): void {
  const { unfinished: code } = platformOf(sandbox);
  if (code && (purpose === 'create' || code === 'accounts_v2_access_blocked'))
    throw invalid('Finish setting up your platform in the Dashboard to use this API.', { code });
}

export function checkCanCollectFee(sandbox: Sandbox, accountId: string): void {
  const home = platformOf(sandbox).country;
  const { country } = sandbox.store.accounts.follow(accountId);
  if (home !== country && [home, country].some((one) => DOMESTIC_FEES_ONLY.includes(one))) {
    throw invalid(
      `Stripe does not support application fees for platforms in ${home} with connected accounts in ${country}.`,
    );
  }
}

export function checkCanTransfer(
  sandbox: Sandbox,
  to: { country: string; currency: string },
): void {
  const { country, currency } = platformOf(sandbox);
  if (WITHOUT_TRANSFERS.includes(country) && !sandbox.faults.transfersWorkEverywhere)
    throw invalid(`Separate charges and transfers are not available in ${country}.`);
  if (country !== to.country && ![country, to.country].every((one) => CROSS_BORDER.includes(one))) {
    throw invalid(`A platform in ${country} cannot transfer to an account in ${to.country}.`, {
      param: 'destination',
    });
  }
  if (currency && currency !== to.currency) {
    throw invalid(`The transfer must be in the platform's settlement currency (${currency}).`, {
      param: 'currency',
    });
  }
}
