import type { Metadata } from '../api/params';
import type { Row } from '../store/table';

export type Verification = 'new' | 'pending' | 'verified' | 'rejected';

export type Configuration = 'merchant' | 'recipient';

export interface AccountRow extends Row {
  displayName: string | null;
  contactEmail: string | null;
  dashboard: 'express' | 'full' | 'none';
  country: string;
  currency: string | null;
  feesCollector: 'application' | 'stripe';
  lossesCollector: 'application' | 'stripe';
  configurations: Configuration[];
  capabilities: ('card_payments' | 'stripe_transfers')[];
  verification: Verification;
  metadata: Metadata;
  /** Set once the account has disconnected from the platform. */
  isDisconnected?: boolean;
}

export interface AccountLinkRow extends Row {
  account: string;
  type: 'account_onboarding' | 'account_dashboard';
  refreshUrl: string;
  returnUrl: string | null;
  expiresAt: number;
  /** A link can be opened once, and its form submitted once. */
  state: 'fresh' | 'opened' | 'used';
}

/** Stripe's error codes for the steps of a platform's set-up, in the order of the steps. */
export const SET_UP_CODES = [
  'accounts_v2_access_blocked',
  'account_create_activation_required',
  'connect_profile_not_submitted',
  'connect_identity_not_verified',
  'account_creation_liability_unacknowledged',
  'account_token_required',
] as const;

export interface PlatformRow extends Row {
  country: string;
  /** The settlement currency. If null, each charge settles in its own currency. */
  currency: string | null;
  /** The error with which Stripe refuses to create connected accounts. */
  unfinished?: (typeof SET_UP_CODES)[number];
  /** Whether a Checkout Session uses Managed Payments unless it opts out. */
  managedPayments?: boolean;
}
