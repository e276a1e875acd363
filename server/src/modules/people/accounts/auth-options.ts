import { cookiePrefix } from '@markethall/shared/cookies';
import type { BetterAuthOptions } from 'better-auth';
import { drizzleAdapter } from 'better-auth/adapters/drizzle';
import { APIError } from 'better-auth/api';
import type { AppSettings } from '../../../infra/config/app-settings';
import type { Deps } from '../../../infra/deps';
import { ownOrigins } from '../../../infra/http/origins';
import { newId } from '../../../infra/ids';
import { ENDPOINTS } from './endpoints';
import * as tables from './tables';

/** Always set from `request.ip`, so that a caller cannot choose the IP address that is limited. */
export const CLIENT_IP_HEADER = 'x-markethall-address';

/** Better Auth's storage, trusted origins, cookies and rate limits. */
export function authOptions(
  { db, log }: Deps,
  settings: AppSettings,
): Omit<BetterAuthOptions, 'user' | 'plugins'> {
  const limits = Object.entries(ENDPOINTS).map(
    ([name, endpoint]) =>
      [name.replace(/^\w+ /, ''), { window: 60, max: endpoint?.limit ?? 100 }] as const,
  );
  return {
    baseURL: settings.publicUrl,
    secret: settings.authSecret,
    trustedOrigins: ownOrigins(settings.publicUrl),
    telemetry: { enabled: false },
    database: drizzleAdapter(db, {
      provider: 'pg',
      transaction: true,
      schema: {
        user: tables.users,
        session: tables.sessions,
        account: tables.credentials,
        verification: tables.verifications,
        passkey: tables.passkeys,
        twoFactor: tables.totpSecrets,
        rateLimit: tables.signInLimits,
      },
    }),
    // Sessions are never extended, or a stolen token would work long after its cookie expired.
    session: { expiresIn: 30 * 24 * 60 * 60, disableSessionRefresh: true },
    verification: {
      storeIdentifier: { default: 'plain', overrides: { 'reset-password:': 'hashed' } },
    },
    rateLimit: {
      enabled: settings.rateLimits,
      storage: 'database',
      customRules: Object.fromEntries(limits),
    },
    advanced: {
      cookiePrefix: cookiePrefix(settings.publicUrl),
      // Otherwise Better Auth adds its own, weaker cookie prefix in front of ours.
      useSecureCookies: false,
      defaultCookieAttributes: { secure: settings.publicUrl.startsWith('https:') },
      // Better Auth disables this check by default under NODE_ENV=test.
      disableOriginCheck: false,
      ipAddress: { ipAddressHeaders: [CLIENT_IP_HEADER] },
      database: { generateId: ({ model }) => newId(model) },
    },
    // Otherwise Better Auth's router prints the raw error, including query parameters.
    onAPIError: { throw: true },
    logger: {
      // Better Auth's messages contain email addresses, so only the underlying error is logged.
      log(_level, _message, ...details: unknown[]) {
        const err = details.find((detail) => detail instanceof Error);
        if (err && !(err instanceof APIError))
          log.error({ err }, 'Authentication failed with an unexpected error');
      },
    },
  };
}
