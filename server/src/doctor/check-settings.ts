import type { Settings } from '../infra/config/settings';
import { type Finding, findingsOrOk, warning } from './findings';

export function checkSettings(settings: Settings): Finding[] {
  const { publicUrl, trustedProxies, rateLimits, webhookReach, databaseUrl, authSecret } = settings;
  const isHttps = publicUrl.startsWith('https:');
  return findingsOrOk(
    [
      !isHttps &&
        warning(
          `${publicUrl} is plain HTTP, which a live key refuses.`,
          'Put a proxy with a certificate in front, and set PUBLIC_URL to its address.',
        ),
      isHttps &&
        trustedProxies === 0 &&
        warning(
          'All visitors seem to come from the proxy, and so share one rate limit.',
          'Set TRUSTED_PROXIES to the number of proxies in front, most often 1.',
        ),
      !rateLimits && warning('Rate limits are off.', 'Remove RATE_LIMITS.'),
      webhookReach.allowsPlainHttp &&
        warning("Sellers' webhooks may go to your own network.", 'Remove WEBHOOK_ALLOW_PRIVATE.'),
      Boolean(databaseUrl) &&
        !authSecret &&
        warning(
          'The secret for sessions lives in DATA_DIR, which another server may not share.',
          'Set AUTH_SECRET to the contents of DATA_DIR/secrets/auth, on every server and worker.',
        ),
    ],
    'They are complete, and fit for production.',
  );
}
