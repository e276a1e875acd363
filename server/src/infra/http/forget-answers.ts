import { inArray } from 'drizzle-orm';
import type { Transaction } from '../db/database';
import { holdsAny } from '../db/matching';
import type { User } from './handler';
import { idempotencyKeys as keys } from './tables';

/**
 * Deletes a user's stored idempotent responses, and clears any that contain their email address.
 */
export async function forgetCaller(tx: Transaction, { id, email }: User): Promise<void> {
  await tx.delete(keys).where(inArray(keys.caller, [id, `guest:${email}`]));
  await forgetAnswersAbout(tx, [email]);
}

/** Clears the responses but keeps their keys, so that a retry is rejected instead of run again. */
export async function forgetAnswersAbout(tx: Transaction, values: string[]): Promise<void> {
  const quoted = values.map((value) => JSON.stringify(value));
  await tx.update(keys).set({ answer: {}, fingerprint: '' }).where(holdsAny(keys.answer, quoted));
}
