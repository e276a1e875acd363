import type { Deps } from '../../../infra/deps';
import { hashOfToken } from '../../../infra/ids';
import type { Limit } from '../../../infra/rate-limiter';
import { isBreached } from './breached-passwords';
import { refuse } from './refusals';

const ATTEMPTS_PER_ACCOUNT: Limit = { name: 'password-tries', max: 20, seconds: 15 * 60 };

/**
 * Counts attempts from all IP addresses together. The user can still use a passkey or email code.
 */
export async function limitPasswordAttempts({ limiter }: Deps, email: string): Promise<void> {
  const { isAllowed } = await limiter.count(ATTEMPTS_PER_ACCOUNT, hashOfToken(email.toLowerCase()));
  if (!isAllowed) throw refuse('TOO_MANY_REQUESTS', 'TOO_MANY_PASSWORDS');
}

export async function refuseEasyPassword(password: string, email?: string): Promise<void> {
  const { dictionary } = await import('@zxcvbn-ts/language-common');
  const plain = password.toLowerCase();
  const isEasy =
    plain === email ||
    plain.includes('markethall') ||
    dictionary['passwords-common'].includes(plain);
  if (isEasy) throw refuse('BAD_REQUEST', 'PASSWORD_TOO_EASY');
}

/** Accepts the password if the service is down, so that sign-up and recovery keep working. */
export async function refuseBreachedPassword(
  { log }: Deps,
  serviceUrl: string,
  password: string,
): Promise<void> {
  const isKnown = await isBreached(serviceUrl, password).catch((err: unknown) => {
    log.warn({ err }, 'Could not check a password against known breaches');
    return false;
  });
  if (isKnown) throw refuse('BAD_REQUEST', 'PASSWORD_BREACHED');
}
