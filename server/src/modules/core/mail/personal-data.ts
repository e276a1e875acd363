import { and, isNotNull } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import { holdsAny } from '../../../infra/db/matching';
import type { PersonalData } from '../../../infra/feature';
import { mails } from './tables';

export const personalData: PersonalData = {
  async erase(_deps, tx, { email }) {
    await tx
      .update(mails)
      .set({ envelope: null })
      .where(holdsAny(mails.envelope, [JSON.stringify(email)]));
    await tx.delete(mails).where(holdsAny(mails.key, [`:${email}`]));
  },
};

/** Cancels every unsent email whose key contains one of these ids, whoever it is addressed to. */
export async function dropUnsentMail(tx: Transaction, ids: string[]): Promise<void> {
  await tx
    .update(mails)
    .set({ envelope: null })
    .where(and(isNotNull(mails.envelope), holdsAny(mails.key, ids)));
}
