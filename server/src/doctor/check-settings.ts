import type { Settings } from '../infra/config/settings';
import { type Finding, findingsOrOk, warning } from './findings';

export function checkSettings(settings: Settings): Finding[] {
  const { publicUrl, trustedProxies, rateLimits, webhookReach, databaseUrl, authSecret } = settings;
  const isHttps = publicUrl.startsWith('https:');
  return findingsOrOk(
    [
      !isHttps &&
        warning(
          `${publicUrl} uses plain HTTP. A live Stripe key requires HTTPS.`,
          'Add a reverse proxy with a TLS certificate, and set PUBLIC_URL to its URL.',
        ),
      isHttps &&
        trustedProxies === 0 &&
        warning(
          'All requests appear to come from the proxy, so all visitors share one rate limit.',
          'Set TRUSTED_PROXIES to the number of reverse proxies, usually 1.',
        ),
      !rateLimits && warning('Rate limits are off.', 'Remove RATE_LIMITS.'),
      webhookReach.allowsPlainHttp &&
        warning(
          "Sellers' webhooks can reach your private network.",
          'Remove WEBHOOK_ALLOW_PRIVATE.',
        ),
      Boolean(databaseUrl) &&
        !authSecret &&
        warning(
          'The auth secret is stored in DATA_DIR, which other servers might not share.',
          'Set AUTH_SECRET to the contents of DATA_DIR/secrets/auth on every server and worker.',
        ),
    ],
    'The settings are ready for production.',
  );
}
