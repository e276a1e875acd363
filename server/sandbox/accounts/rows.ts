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

export interface PlatformRow extends Row {
  country: string;
  /** The settlement currency. If null, each charge settles in its own currency. */
  currency: string | null;
}
