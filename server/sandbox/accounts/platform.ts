import type Stripe from 'stripe';
import { z } from 'zod';
import { noParams, operation, requirePlatform } from '../api/operation';
import { PLATFORM, type Sandbox } from '../context';
import { invalid } from '../errors';
import { currency } from '../money/currencies';
import type { PlatformRow } from './rows';

const CROSS_BORDER = `US GB CA CH AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT
  NL NO PL PT RO SE SI SK`.split(/\s+/);

function platformOf({ store }: Sandbox): Pick<PlatformRow, 'country' | 'currency'> {
  return store.platform.find(PLATFORM, PLATFORM) ?? { country: 'US', currency: null };
}

function renderPlatform(sandbox: Sandbox): Stripe.Account {
  const { country, currency } = platformOf(sandbox);
  return {
    id: PLATFORM,
    object: 'account',
    type: 'standard',
    country,
    default_currency: currency ?? undefined,
    email: null,
    charges_enabled: true,
    details_submitted: true,
    payouts_enabled: true,
  };
}

export const platformOperation = operation('get', '/v1/account', noParams, (call) => {
  requirePlatform(call);
  return renderPlatform(call.sandbox);
});

export const platformControl = operation(
  'post',
  '/platform',
  z.strictObject({ country: z.string().regex(/^[A-Z]{2}$/), currency: currency.optional() }),
  ({ sandbox }, { country, currency = null }) => {
    const created = sandbox.clock.now();
    sandbox.store.platform.put({ id: PLATFORM, owner: PLATFORM, created, country, currency });
    return renderPlatform(sandbox);
  },
);

export function checkCanTransfer(
  sandbox: Sandbox,
  to: { country: string; currency: string },
): void {
  const { country, currency } = platformOf(sandbox);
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
