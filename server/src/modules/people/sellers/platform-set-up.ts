import Stripe from 'stripe';

export type SetUpStep =
  'accountsV2' | 'activation' | 'profile' | 'identity' | 'liability' | 'accountTokens';

/** Stripe has a code for each combination of missing steps. The first match wins. */
const STEPS: [code: RegExp, step: SetUpStep][] = [
  [/accounts_v2_access_blocked$|^platform_registration_required$/, 'accountsV2'],
  [/^account_create_activation_required$/, 'activation'],
  [/^connect_profile_not_submitted$/, 'profile'],
  [/^account_creation_.*(unacknowledged|losses_collector_unavailable)/, 'liability'],
  [
    /^connect_identity_not_verified$|^account_creation_identity_verification_incomplete$/,
    'identity',
  ],
  [/^account_token_required$/, 'accountTokens'],
];

/** The step of the platform's own set-up that this error asks for. No seller can fix these. */
export function unfinishedStepOf(error: unknown): SetUpStep | undefined {
  if (!(error instanceof Stripe.errors.StripeError)) return undefined;
  return STEPS.find(([code]) => code.test(error.code ?? ''))?.[1];
}
