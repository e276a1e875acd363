import { eq } from 'drizzle-orm';
import { createHash } from 'node:crypto';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { readSignedText, signText } from '../../../infra/signed-text';
import { say } from '../../../infra/words';
import type { Email } from '../../core';
import { reminderOptOuts } from './tables';

const PURPOSE = 'cart-reminders';

function hashOf(email: string): string {
  return createHash('sha256').update(email.toLowerCase()).digest('base64url');
}

export async function hasOptedOut(db: Queryable, email: string): Promise<boolean> {
  return (await db.$count(reminderOptOuts, eq(reminderOptOuts.addressHash, hashOf(email)))) > 0;
}

/** These links never expire. */
export function unsubscribeLinks(deps: Deps, email: string): Email['unsubscribe'] {
  const token = signText(deps, PURPOSE, hashOf(email));
  return {
    pageUrl: `${deps.publicUrl}/unsubscribe?token=${token}`,
    postUrl: `${deps.publicUrl}/api/v1/cart-reminders/unsubscribe?token=${token}`,
  };
}

export async function setReminderPreference(
  deps: Deps,
  token: string,
  getsReminders: boolean,
): Promise<{ getsReminders: boolean }> {
  const { db } = deps;
  const addressHash = readSignedText(deps, PURPOSE, token);
  if (!addressHash) throw new AppError('not_found', say('reminders.brokenLink'));
  await (getsReminders
    ? db.delete(reminderOptOuts).where(eq(reminderOptOuts.addressHash, addressHash))
    : db.insert(reminderOptOuts).values({ addressHash }).onConflictDoNothing());
  return { getsReminders };
}
