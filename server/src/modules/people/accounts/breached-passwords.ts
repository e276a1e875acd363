import { createHash } from 'node:crypto';

const PREFIX_LENGTH = 5;
const TIMEOUT_MS = 3000;

/**
 * Checks a password with a Pwned Passwords range API. The service sees only the first five
 * characters of the hash, which hundreds of known passwords share.
 */
export async function isBreached(serviceUrl: string, password: string): Promise<boolean> {
  const hash = createHash('sha1').update(password).digest('hex').toUpperCase();
  const url = `${serviceUrl.replace(/\/$/, '')}/${hash.slice(0, PREFIX_LENGTH)}`;
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  const suffixes = await response.text();
  if (!response.ok) throw new Error(`The breached password service returned ${response.status}.`);
  // Entries with a count of zero are padding.
  return new RegExp(`^${hash.slice(PREFIX_LENGTH)}:[1-9]`, 'im').test(suffixes);
}
