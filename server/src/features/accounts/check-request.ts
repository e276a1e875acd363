import { createAuthMiddleware, getSessionFromCtx } from 'better-auth/api';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Deps } from '../../infra/deps';
import { readSettings } from '../marketplace/queries';
import { ENDPOINTS } from './endpoints';
import { limitMail } from './limit-mail';
import { refuse } from './refusals';
import { passkeys } from './tables';

const MOST_PASSKEYS = 20;

const Addressed = z.object({ email: z.string().optional(), newEmail: z.string().optional() });

/** Our own rules. They run once Better Auth has checked a request's origin and rate. */
export function checkRequest(
  deps: Deps,
  rateLimits: boolean,
): ReturnType<typeof createAuthMiddleware> {
  return createAuthMiddleware(async (context) => {
    const { path } = context;
    const endpoint = ENDPOINTS[`POST ${path}`];
    if (!endpoint) return undefined;
    const user = endpoint.access === 'fresh' ? (await getSessionFromCtx(context))?.user : undefined;

    if (endpoint.sendsMail) {
      const { email, newEmail } = Addressed.parse(context.body);
      if (user && newEmail === user.email) throw refuse('BAD_REQUEST', 'SAME_EMAIL');
      if (rateLimits) await limitMail(deps, path, email ?? newEmail ?? '');
    }
    if (user && path === '/passkey/verify-registration') {
      const count = await deps.db.$count(passkeys, eq(passkeys.userId, user.id));
      if (count >= MOST_PASSKEYS) throw refuse('CONFLICT', 'TOO_MANY_PASSKEYS');
    }
    if (user && path === '/two-factor/enable') {
      // Until the address is verified, whoever reads its mail may take TOTP away.
      if (deps.mailer && !user.emailVerified) throw refuse('FORBIDDEN', 'EMAIL_NOT_VERIFIED');
      const { name } = await readSettings(deps.db);
      return { context: { body: { issuer: name.replaceAll(':', ' ') } } };
    }
    return undefined;
  });
}
