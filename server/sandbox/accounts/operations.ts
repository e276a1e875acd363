import { z } from 'zod';
import { listPage } from '../api/lists';
import { operation, requirePlatform, type Call, type Operation } from '../api/operation';
import { integer, list, mergeMetadata, metadata, text } from '../api/params';
import { invalid, mustFind } from '../errors';
import { newRow } from '../ids';
import { currency } from '../money/currencies';
import { checkConnected } from './connection';
import { checkSetUp } from './platform';
import type { AccountRow } from './rows';
import { renderAccount, SECTIONS } from './view';

const collector = z.enum(['application', 'stripe']);
const capability = z.strictObject({ requested: z.boolean() }).optional();
const regionNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

const createParams = z.strictObject({
  display_name: text().optional(),
  contact_email: z.email({ pattern: z.regexes.unicodeEmail }).optional(),
  dashboard: z.enum(['express', 'full', 'none']),
  identity: z
    .strictObject({
      country: z
        .string()
        .refine(
          (code) => /^[a-z]{2}$/i.test(code) && regionNames.of(code.toUpperCase()),
          'expected a two-letter country code',
        ),
    })
    .optional(),
  defaults: z.strictObject({
    currency: currency.optional(),
    responsibilities: z.strictObject({ fees_collector: collector, losses_collector: collector }),
  }),
  configuration: z.strictObject({
    merchant: z
      .strictObject({ capabilities: z.strictObject({ card_payments: capability }).optional() })
      .optional(),
    recipient: z
      .strictObject({
        capabilities: z
          .strictObject({
            stripe_balance: z.strictObject({ stripe_transfers: capability }).optional(),
          })
          .optional(),
      })
      .optional(),
  }),
  metadata: metadata.optional(),
  include: z.array(z.enum(SECTIONS)).default([]),
});

const retrieveParams = z.strictObject({ include: list(z.enum(SECTIONS)).default([]) });

const listParams = z.strictObject({ limit: integer(1, 20).default(10) });

export const accountOperations: Operation[] = [
  operation('post', '/v2/core/accounts', createParams, (call, params) =>
    renderAccount(createAccount(call, params), params.include),
  ),
  operation(
    'get',
    '/v2/core/accounts/:id',
    retrieveParams,
    ({ sandbox, owner, id }, { include }) => {
      checkConnected(sandbox, id);
      return renderAccount(mustFind(sandbox.store.accounts, owner, id), include);
    },
  ),
  // Only the first page, which is enough to learn whether the platform can use this API.
  operation('get', '/v2/core/accounts', listParams, ({ sandbox, owner }, params) => {
    checkSetUp(sandbox, 'read');
    const { data } = listPage(params, {
      url: '/v2/core/accounts',
      table: sandbox.store.accounts,
      owner,
      where: ({ isDisconnected }) => !isDisconnected,
      render: (account) => renderAccount(account, []),
    });
    return { data, next_page_url: null, previous_page_url: null };
  }),
];

function createAccount(call: Call, params: z.output<typeof createParams>): AccountRow {
  requirePlatform(call);
  checkSetUp(call.sandbox, 'create');
  if (!params.identity)
    throw invalid('identity.country is required.', { code: 'identity_country_required' });
  const { merchant, recipient } = params.configuration;
  const capabilities: AccountRow['capabilities'] = [];
  if (merchant?.capabilities?.card_payments?.requested) capabilities.push('card_payments');
  if (recipient?.capabilities?.stripe_balance?.stripe_transfers?.requested)
    capabilities.push('stripe_transfers');

  const account: AccountRow = {
    ...newRow(call.sandbox, 'acct', call.owner),
    displayName: params.display_name ?? null,
    contactEmail: params.contact_email ?? null,
    dashboard: params.dashboard,
    country: params.identity.country.toUpperCase(),
    currency: params.defaults.currency ?? null,
    feesCollector: params.defaults.responsibilities.fees_collector,
    lossesCollector: params.defaults.responsibilities.losses_collector,
    configurations: (['merchant', 'recipient'] as const).filter(
      (name) => params.configuration[name],
    ),
    capabilities,
    verification: 'new',
    metadata: mergeMetadata({}, params.metadata),
  };
  checkCombination(account);
  return call.sandbox.store.accounts.put(account);
}

function checkCombination({
  dashboard,
  feesCollector,
  lossesCollector,
  capabilities,
}: AccountRow): void {
  if (dashboard === 'express' && (feesCollector === 'stripe' || lossesCollector === 'stripe')) {
    throw invalid(
      'With the Express Dashboard, fees_collector and losses_collector must both be application.',
      {
        code: 'account_controller_express_dash_without_application_losses_or_fees',
      },
    );
  }
  if (feesCollector === 'stripe' && lossesCollector === 'application') {
    throw invalid(
      'When losses_collector is application, fees_collector must also be application.',
      {
        code: 'account_controller_stripe_pricing_platform_liable',
      },
    );
  }
  if (dashboard === 'full' && feesCollector === 'application') {
    throw invalid(
      'With the full Dashboard, setting fees_collector to application requires approval from Stripe.',
      { param: 'dashboard' },
    );
  }
  if (dashboard === 'none' && lossesCollector === 'stripe') {
    throw invalid('When dashboard is none, losses_collector must be application.', {
      param: 'dashboard',
    });
  }
  if (capabilities.includes('stripe_transfers') && !capabilities.includes('card_payments')) {
    throw invalid('stripe_transfers can be requested only together with card_payments.', {
      code: 'capability_not_available_without_other_capability',
    });
  }
}
