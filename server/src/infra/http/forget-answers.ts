import { inArray } from 'drizzle-orm';
import type { Transaction } from '../db/database';
import { holdsAny } from '../db/matching';
import type { User } from './handler';
import { idempotencyKeys as keys } from './tables';

/** Drops the answers that were kept to be replayed to a person, and those that give their address. */
export async function forgetCaller(tx: Transaction, { id, email }: User): Promise<void> {
  await tx.delete(keys).where(inArray(keys.caller, [id, `guest:${email}`]));
  await forgetAnswersAbout(tx, [email]);
}

/** Their keys stay taken, so that a repeat is refused rather than carried out again. */
export async function forgetAnswersAbout(tx: Transaction, values: string[]): Promise<void> {
  const quoted = values.map((value) => JSON.stringify(value));
  await tx.update(keys).set({ answer: {}, fingerprint: '' }).where(holdsAny(keys.answer, quoted));
}
