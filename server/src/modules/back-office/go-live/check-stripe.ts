import type { ConnectMode, Finding } from '@markethall/shared';
import { fromStripeAmount } from '@markethall/shared/money';
import Stripe from 'stripe';
import { isRefusal } from '../../../infra/stripe/client';
import { readerFormat } from '../../../infra/words';
import { hasTransfers, readPlatformAccount } from '../../core';
import { ACCOUNT_KINDS, type SetUpStep, unfinishedStepOf } from '../../people';
import { fault, ok, warning } from './findings';

export interface Platform {
  stripe: Stripe;
  currency: string;
  connectMode: ConnectMode;
  isLive: boolean;
}

export async function checkAccount(platform: Platform): Promise<Finding[]> {
  const { stripe, currency, connectMode } = platform;
  const account = await readPlatformAccount(stripe, currency);
  const values = { country: account.country, currency: currency.toUpperCase() };
  const lacksTransfers = connectMode === 'platform' && !hasTransfers(account);
  return [
    account.settlesInOurCurrency ? ok('account', values) : warning('otherCurrency', values),
    ...(lacksTransfers ? [warning('noTransfers', values)] : []),
    await checkSetUp(platform),
  ];
}

async function checkSetUp({ stripe, connectMode, isLive }: Platform): Promise<Finding> {
  // An account can take test payments before it is activated.
  if (isLive && !(await stripe.v1.accounts.retrieveCurrent()).charges_enabled)
    return fault('activation');
  const step = await findUnfinishedStep(stripe, connectMode);
  if (step) return fault(step);
  const { data } = await stripe.v2.core.accounts.list({ limit: 1 });
  return data.length > 0 ? ok('connect') : warning('noAccountYet');
}

/**
 * Stripe reports most set-up steps only when it is asked to create an account. This request has no
 * country, so it is refused either way and creates nothing.
 */
async function findUnfinishedStep(
  stripe: Stripe,
  connectMode: ConnectMode,
): Promise<SetUpStep | undefined> {
  const { accounts } = stripe.v2.core;
  const stepOf = (error: unknown): SetUpStep | undefined => {
    const step = unfinishedStepOf(error);
    if (!step && !isRefusal(error)) throw error;
    return step;
  };
  return (
    (await accounts.list({ limit: 1 }).then(() => undefined, stepOf)) ??
    accounts.create(ACCOUNT_KINDS[connectMode]).then(() => undefined, stepOf)
  );
}

/** Refunds, and transfers that no charge funds, need money in the platform's balance. */
export async function checkPayouts({ stripe, currency }: Platform): Promise<Finding[]> {
  const settings = await stripe.v1.balanceSettings.retrieve().catch((error: unknown) => {
    // Stripe documents this call for connected accounts, so it may refuse it for the platform.
    if (isRefusal(error) || error instanceof Stripe.errors.StripePermissionError) return null;
    throw error;
  });
  const payouts = settings?.payments.payouts;
  if (!payouts) return [warning('unknownPayouts')];
  if (payouts.schedule?.interval === 'manual') return [ok('manualPayouts')];
  const minimum = fromStripeAmount(payouts.minimum_balance_by_currency?.[currency] ?? 0, currency);
  return minimum > 0
    ? [ok('minimumBalance', { amount: readerFormat().money(minimum, currency) })]
    : [warning('noMinimumBalance', { currency: currency.toUpperCase() })];
}
