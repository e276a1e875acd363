import { normaliseEmail } from '@markethall/shared/email';
import { z } from 'zod';

/**
 * Better Auth checks addresses with Zod's default pattern, and has no option to change that. The
 * pattern refuses valid addresses such as josé@example.com, so its test is replaced with ours.
 */
export function widenEmailCheck(): void {
  z.regexes.email.test = (email) => normaliseEmail(email) !== null;
}
