import { eq } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { newId } from '../../../infra/ids';
import { readerLocale, say } from '../../../infra/words';
import { type Email, queueMail } from '../../core';
import { users } from './tables';

export const CODE_MINUTES = 10;
export const RESET_LINK_HOURS = 1;
export const VERIFY_LINK_HOURS = 24;

export type Change = 'email' | 'password' | 'passkeyAdded' | 'totpOff';

export function mailVerifyLink(deps: Deps, email: string, token: string): Promise<void> {
  return send(deps, email, () => ({
    subject: say('accounts.mail.verify.subject'),
    blocks: [
      { text: say('accounts.mail.verify.text', { hours: VERIFY_LINK_HOURS }) },
      {
        button: say('accounts.mail.verify.button'),
        url: `${deps.publicUrl}/verify-email?token=${token}`,
      },
      { text: say('accounts.mail.verify.notYou') },
    ],
  }));
}

export async function mailResetLink(deps: Deps, email: string, token: string): Promise<void> {
  const warning = await warnIfUnverified(deps, email);
  await send(deps, email, () => ({
    subject: say('accounts.mail.reset.subject'),
    blocks: [
      { text: say('accounts.mail.reset.text', { hours: RESET_LINK_HOURS }) },
      {
        button: say('accounts.mail.reset.button'),
        url: `${deps.publicUrl}/reset-password?token=${token}`,
      },
      ...warning,
      { text: say('accounts.mail.notYou') },
    ],
  }));
}

export async function mailCode(
  deps: Deps,
  email: string,
  code: string,
  purpose: 'signIn' | 'newEmail',
): Promise<void> {
  const warning = await warnIfUnverified(deps, email);
  await send(deps, email, () => ({
    subject: say(`accounts.mail.code.${purpose}`),
    blocks: [
      { text: say('accounts.mail.code.text', { minutes: CODE_MINUTES }) },
      { code },
      ...warning,
      { text: say('accounts.mail.notYou') },
    ],
  }));
}

export function mailChange(deps: Deps, email: string, change: Change): Promise<void> {
  // After an email change, a reset link would go to the new address, so it would not help.
  const remedy: Email['blocks'] =
    change === 'email'
      ? [{ text: say('accounts.mail.changed.tellOwner') }]
      : [
          { text: say('accounts.mail.changed.notYou') },
          { button: say('accounts.mail.reset.button'), url: `${deps.publicUrl}/forgot-password` },
        ];
  return send(deps, email, () => ({
    subject: say(`accounts.mail.changed.${change}`),
    blocks: [{ text: say('accounts.mail.changed.ifYou') }, ...remedy],
  }));
}

async function warnIfUnverified({ db }: Deps, email: string): Promise<Email['blocks']> {
  const [user] = await db.select().from(users).where(eq(users.email, email));
  return user?.emailVerified === false ? [{ text: say('accounts.mail.unverified') }] : [];
}

/** These emails are all triggered by a request, so they use that request's locale. */
function send(deps: Deps, email: string, write: () => Email): Promise<void> {
  const to = { email, locale: readerLocale() };
  return queueMail(deps, deps.db, { key: newId('account-mail'), to, write, isUrgent: true });
}
