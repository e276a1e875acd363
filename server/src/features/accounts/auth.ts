import { MIN_PASSWORD_LENGTH, requiredText } from '@markethall/shared';
import { betterAuth, type BetterAuthOptions } from 'better-auth';
import { drizzleAdapter } from 'better-auth/adapters/drizzle';
import { APIError } from 'better-auth/api';
import { fromNodeHeaders, toNodeHandler } from 'better-auth/node';
import type { RequestHandler } from 'express';
import type { IncomingMessage } from 'node:http';
import type { AppSettings } from '../../infra/config/app-settings';
import type { Deps } from '../../infra/deps';
import { cookiePrefix, readGuestKey } from '../../infra/http/guest-key';
import type { SignedInUser } from '../../infra/http/handler';
import { ownOrigins } from '../../infra/http/security';
import { newId } from '../../infra/ids';
import { credentials, sessions, signInLimits, users, verifications } from './tables';

/** We set it from `request.ip`, so that a caller cannot choose the address that is limited. */
const ADDRESS_HEADER = 'x-markethall-address';

const TEN_A_MINUTE = { window: 60, max: 10 };
const Name = requiredText(100);

export interface Auth {
  /** Serves /api/auth. */
  handler: RequestHandler;
  identify: (request: IncomingMessage) => Promise<SignedInUser | null>;
}

/** Runs when someone who was a guest in this browser signs up or in, before they are answered. */
export type OnSignIn = (guestKey: string, userId: string) => Promise<void>;

export function createAuth(deps: Deps, settings: AppSettings, onSignIn: OnSignIn): Auth {
  const auth = betterAuth({
    ...authOptions(deps, settings),
    databaseHooks: {
      user: { create: { before: checkProfile }, update: { before: checkProfile } },
      session: {
        create: {
          async after({ userId }, context) {
            const guestKey = readGuestKey(settings.publicUrl, context?.headers?.get('cookie'));
            if (guestKey) await onSignIn(guestKey, userId);
          },
        },
      },
    },
    user: { additionalFields: { isOwner: { type: 'boolean', input: false, defaultValue: false } } },
  });
  const serve = toNodeHandler(auth);

  return {
    handler(request, response) {
      request.headers[ADDRESS_HEADER] = request.ip;
      return serve(request, response);
    },
    async identify({ headers }) {
      if (!headers.cookie) return null;
      const session = await auth.api.getSession({ headers: fromNodeHeaders(headers) });
      if (!session) return null;
      const { id, name, email, emailVerified, isOwner } = session.user;
      return { id, name, email, emailVerified, isOwner, signedInAt: session.session.createdAt };
    },
  };
}

function authOptions({ db, log }: Deps, settings: AppSettings): Omit<BetterAuthOptions, 'user'> {
  return {
    baseURL: settings.publicUrl,
    secret: settings.authSecret,
    trustedOrigins: ownOrigins(settings.publicUrl),
    telemetry: { enabled: false },
    database: drizzleAdapter(db, {
      provider: 'pg',
      transaction: true,
      schema: {
        user: users,
        session: sessions,
        account: credentials,
        verification: verifications,
        rateLimit: signInLimits,
      },
    }),
    emailAndPassword: { enabled: true, minPasswordLength: MIN_PASSWORD_LENGTH },
    session: { expiresIn: 30 * 24 * 60 * 60 },
    rateLimit: {
      enabled: settings.rateLimits,
      storage: 'database',
      customRules: { '/sign-in/email': TEN_A_MINUTE, '/sign-up/email': TEN_A_MINUTE },
    },
    advanced: {
      cookiePrefix: cookiePrefix(settings.publicUrl),
      // It would otherwise switch itself off under NODE_ENV=test.
      disableOriginCheck: false,
      ipAddress: { ipAddressHeaders: [ADDRESS_HEADER] },
      database: { generateId: ({ model }) => newId(model) },
    },
    logger: {
      // Its messages name people's addresses, so only the error behind one is kept.
      log(_level, _message, ...details: unknown[]) {
        const err = details.find((detail) => detail instanceof Error);
        if (err && !(err instanceof APIError)) log.error({ err }, 'Signing in failed');
      },
    },
  };
}

/** Better Auth would store any name, and any text as a picture's address. */
function checkProfile<Profile extends { name?: string }>(
  profile: Profile,
): Promise<{ data: Profile }> {
  const { data: name, error } = Name.optional().safeParse(profile.name);
  if (error) {
    const message = `Your name: ${error.issues[0]?.message}`;
    throw new APIError('BAD_REQUEST', { code: 'INVALID_NAME', message });
  }
  return Promise.resolve({ data: { ...profile, name, image: null } });
}
