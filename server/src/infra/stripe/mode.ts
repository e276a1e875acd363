import type { AppSettings } from '../config/app-settings';

export type StripeMode = 'sandbox' | 'test' | 'live';

export function isLiveKey(secretKey: string): boolean {
  return secretKey.includes('_live_');
}

export function stripeModeOf({
  sandbox,
  stripe,
}: Pick<AppSettings, 'sandbox' | 'stripe'>): StripeMode {
  if (sandbox) return 'sandbox';
  return isLiveKey(stripe.secretKey) ? 'live' : 'test';
}
