import { DEFAULT_LOCALE } from '@markethall/shared/locale';
import { insertMany } from '../../../infra/db/bulk';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { newId } from '../../../infra/ids';
import { planned } from '../../../infra/jobs/queue';
import { forReader } from '../../../infra/words';
import type { Email } from './email';
import { sendMailJob } from './send-mail';
import { mails } from './tables';

export interface Recipient {
  email: string;
  locale: string | null;
}

export interface NewMail {
  /** Names the occasion. Another mail with the same key is dropped. */
  key: string;
  to: Recipient;
  /** Called in the recipient's language. */
  write: () => Email;
  /** Someone is waiting for it, as for a sign-in code, so it goes ahead of other email. */
  isUrgent?: boolean;
}

/** Sends a mail from a job, once `db`'s transaction has committed. */
export async function queueMail(
  { mailer, jobs, now }: Deps,
  db: Queryable,
  { key, to, write, isUrgent }: NewMail,
): Promise<void> {
  // The order of a deleted account has no address.
  if (!mailer || !to.email) return;
  const id = newId('mail');
  const locale = to.locale ?? DEFAULT_LOCALE;
  const envelope = { to: to.email, locale, letter: forReader(locale, write) };

  const insert = insertMany(mails, [{ id, key, envelope, createdAt: now() }]);
  await jobs.enqueueIfNew(db, insert, [{ ...planned(sendMailJob, { id }), isUrgent }]);
}
