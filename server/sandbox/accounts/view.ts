import type Stripe from 'stripe';
import { toRfc3339 } from '../clock';
import { requirementsOf } from './requirements';
import type { AccountRow, Verification } from './rows';

export const SECTIONS = [
  'configuration.customer',
  'configuration.merchant',
  'configuration.recipient',
  'defaults',
  'future_requirements',
  'identity',
  'requirements',
] as const;

type Section = (typeof SECTIONS)[number];
type Account = Stripe.V2.Core.Account;
type Capability = Stripe.V2.Core.Account.Configuration.Merchant.Capabilities.CardPayments;

/** The v2 API sends null for fields that the SDK types as optional. */
type Sent<Fields> = {
  [Name in keyof Fields]: Fields[Name] | (undefined extends Fields[Name] ? null : never);
};

type SentAccount = Sent<Omit<Account, 'configuration'>> & {
  configuration: Sent<Stripe.V2.Core.Account.Configuration> | null;
};

const CAPABILITY: Record<Verification, Capability> = {
  new: {
    status: 'restricted',
    status_details: [{ code: 'requirements_past_due', resolution: 'provide_info' }],
  },
  pending: {
    status: 'pending',
    status_details: [{ code: 'requirements_pending_verification', resolution: 'no_resolution' }],
  },
  verified: { status: 'active', status_details: [] },
  rejected: {
    status: 'rejected',
    status_details: [{ code: 'rejected_other', resolution: 'contact_stripe' }],
  },
};

export function renderAccount(account: AccountRow, include: readonly Section[]): SentAccount {
  const ifIncluded = <Value>(section: Section, value: Value): Value | null =>
    include.includes(section) ? value : null;
  const hasConfiguration = include.some((section) => section.startsWith('configuration.'));

  return {
    id: account.id,
    object: 'v2.core.account',
    applied_configurations: account.configurations,
    closed: false,
    configuration: hasConfiguration
      ? {
          customer: null,
          merchant: ifIncluded('configuration.merchant', merchantOf(account)),
          recipient: ifIncluded('configuration.recipient', recipientOf(account)),
        }
      : null,
    contact_email: account.contactEmail,
    created: toRfc3339(account.created),
    dashboard: account.dashboard,
    defaults: ifIncluded('defaults', defaultsOf(account)),
    display_name: account.displayName,
    future_requirements: ifIncluded('future_requirements', { entries: [] }),
    identity: ifIncluded('identity', { country: account.country }),
    livemode: false,
    metadata: account.metadata,
    requirements: ifIncluded('requirements', requirementsOf(account)),
  };
}

function merchantOf({
  configurations,
  capabilities,
  verification,
}: AccountRow): Stripe.V2.Core.Account.Configuration.Merchant | null {
  if (!configurations.includes('merchant')) return null;
  const state = CAPABILITY[verification];
  return {
    applied: true,
    capabilities: capabilities.includes('card_payments')
      ? { card_payments: state, stripe_balance: { payouts: state } }
      : {},
  };
}

function recipientOf({
  configurations,
  capabilities,
  verification,
}: AccountRow): Stripe.V2.Core.Account.Configuration.Recipient | null {
  if (!configurations.includes('recipient')) return null;
  const state = CAPABILITY[verification];
  return {
    applied: true,
    capabilities: capabilities.includes('stripe_transfers')
      ? { stripe_balance: { payouts: state, stripe_transfers: state } }
      : {},
  };
}

function defaultsOf(account: AccountRow): Stripe.V2.Core.Account.Defaults {
  const isSelfServed = account.dashboard === 'none' && account.lossesCollector === 'application';
  return {
    currency: account.currency ?? undefined,
    responsibilities: {
      fees_collector: account.feesCollector,
      losses_collector: account.lossesCollector,
      requirements_collector: isSelfServed ? 'application' : 'stripe',
    },
  };
}
