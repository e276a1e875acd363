import type Stripe from 'stripe';
import type { AccountRow } from './rows';

type Requirements = Stripe.V2.Core.Account.Requirements;

/** A new account's requirements: Stripe's name for each, and its label on the onboarding page. */
export const REQUIREMENTS = [
  { name: 'identity.entity_type', label: 'Type of business', example: 'Individual' },
  { name: 'representative.date_of_birth.year', label: 'Date of birth', example: '1 January 1990' },
  { name: 'representative.address.line1', label: 'Home address', example: '1 Sample Street' },
  { name: 'external_account', label: 'Bank account', example: 'Test Bank ···· 6789' },
  {
    name: 'identity.attestations.terms_of_service.account.date',
    label: 'Terms of service',
    example: 'Accepted',
  },
] as const;

const UNDER_REVIEW = 'representative.documents.primary_verification';

export function requirementsOf(account: AccountRow): Requirements {
  switch (account.verification) {
    case 'new':
      return due(
        account,
        'user',
        REQUIREMENTS.map(({ name }) => name),
      );
    case 'pending':
      return due(account, 'stripe', [UNDER_REVIEW]);
    case 'verified':
    case 'rejected':
      return { entries: [], summary: {} };
  }
}

function due({ capabilities }: AccountRow, from: 'user' | 'stripe', names: string[]): Requirements {
  const deadline = { status: 'past_due' } as const;
  const restricted = capabilities.map((capability) =>
    capability === 'card_payments'
      ? ({ capability, configuration: 'merchant', deadline } as const)
      : ({
          capability: 'stripe_balance.stripe_transfers',
          configuration: 'recipient',
          deadline,
        } as const),
  );
  return {
    entries: names.map((description) => ({
      awaiting_action_from: from,
      description,
      errors: [],
      impact: { restricts_capabilities: restricted },
      minimum_deadline: deadline,
      requested_reasons: [{ code: 'routine_onboarding' }],
    })),
    summary: from === 'user' ? { minimum_deadline: deadline } : {},
  };
}
