import type Stripe from 'stripe';
import { z } from 'zod';
import { operation, type Call, type Operation } from '../api/operation';
import { text, webUrl } from '../api/params';
import { MINUTE, toRfc3339 } from '../clock';
import type { Sandbox } from '../context';
import { invalid, mustFind } from '../errors';
import { newRow } from '../ids';
import type { AccountLinkRow } from './rows';

const LIFETIME = 5 * MINUTE;

const createParams = z.strictObject({
  account: text(),
  use_case: z.discriminatedUnion('type', [
    z.strictObject({
      type: z.literal('account_onboarding'),
      account_onboarding: z.strictObject({
        refresh_url: webUrl,
        return_url: webUrl.optional(),
        collection_options: z
          .strictObject({
            fields: z.enum(['currently_due', 'eventually_due']).optional(),
            future_requirements: z.enum(['include', 'omit']).optional(),
          })
          .optional(),
      }),
    }),
    z.strictObject({
      type: z.literal('account_dashboard'),
      account_dashboard: z.strictObject({ refresh_url: webUrl }),
    }),
  ]),
});

export const accountLinkOperations: Operation[] = [
  operation('post', '/v2/core/account_links', createParams, createLink),
];

function createLink(
  { sandbox, owner }: Call,
  { account: accountId, use_case }: z.output<typeof createParams>,
): Stripe.V2.Core.AccountLink {
  const account = mustFind(sandbox.store.accounts, owner, accountId, 'account');
  const isOnboarding = use_case.type === 'account_onboarding';
  if (!isOnboarding && account.dashboard === 'none')
    throw invalid('This account has no dashboard.', { param: 'use_case' });

  const link = sandbox.store.accountLinks.put({
    ...newRow(sandbox, 'link', owner),
    account: account.id,
    type: use_case.type,
    refreshUrl: (isOnboarding ? use_case.account_onboarding : use_case.account_dashboard)
      .refresh_url,
    returnUrl: isOnboarding ? (use_case.account_onboarding.return_url ?? null) : null,
    expiresAt: sandbox.clock.now() + LIFETIME,
    state: 'fresh',
  });
  return {
    object: 'v2.core.account_link',
    account: account.id,
    created: toRfc3339(link.created),
    expires_at: toRfc3339(link.expiresAt),
    livemode: false,
    url: `${sandbox.publicUrl}/${isOnboarding ? 'onboarding' : 'dashboard'}/${link.id}`,
    use_case,
  };
}

/**
 * Advances the link to `state`, or returns false if it has expired or been used. Only opening the
 * link has a deadline: its form can be submitted later.
 */
export function useLink(
  { store, clock }: Sandbox,
  link: AccountLinkRow,
  state: 'opened' | 'used',
): boolean {
  const isUsable =
    link.state === 'fresh'
      ? clock.now() < link.expiresAt
      : link.state === 'opened' && state === 'used';
  if (isUsable) store.accountLinks.update(link, { state });
  return isUsable;
}
