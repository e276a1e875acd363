import type { Finding } from '@markethall/shared';
import type { Installation } from '../../../infra/config/app-settings';
import { findingsOr, ok, warning } from './findings';

export function checkSettings(settings: Installation): Finding[] {
  const { publicUrl, trustedProxies, rateLimits, webhookReach, hasUnsharedSecret } = settings;
  const isHttps = publicUrl.startsWith('https:');
  return findingsOr(
    [
      !isHttps && warning('plainHttp', { url: publicUrl }),
      isHttps && trustedProxies === 0 && warning('untrustedProxy'),
      !rateLimits && warning('noRateLimits'),
      webhookReach.allowsPlainHttp && warning('privateWebhooks'),
      hasUnsharedSecret && warning('unsharedSecret'),
    ],
    ok('settings'),
  );
}
