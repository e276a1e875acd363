import { eq } from 'drizzle-orm';
import { lockName, onlyRow, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import type { Feature } from '../../../infra/feature';
import { forgetCaller } from '../../../infra/http/forget-answers';
import type { User } from '../../../infra/http/handler';
import type { Job } from '../../../infra/jobs/job';
import { DAY, MINUTE } from '../../../infra/time';
import { say } from '../../../infra/words';
import { claimGuestOrders } from '../../orders';
import { listShopsOwnedAlone, users } from '../../people';

/** Longer than any request takes. */
const LAST_REQUEST_MS = 10 * MINUTE;

export async function deleteAccount(deps: Deps, features: Feature[], user: User): Promise<void> {
  if (user.isOwner) throw new AppError('step_not_possible', say('privacy.marketplaceOwner'));

  await deps.db.transaction(async (tx) => {
    await erase(deps, tx, features, user);
    const { id } = user;
    await deps.jobs.enqueue(tx, eraseAgainJob(features), { id }, { delayMs: LAST_REQUEST_MS });
  });
}

/** A request that had passed its guard may store something after the deletion. That goes too. */
export function eraseAgainJob(features: Feature[]): Job<{ id: string }> {
  const job: Job<{ id: string }> = {
    name: 'privacy.erase-again',
    title: 'account',
    pool: 'background',
    async run(deps, { id }) {
      const { db, jobs } = deps;
      const user = onlyRow(await db.select().from(users).where(eq(users.id, id)));
      try {
        await db.transaction((tx) => erase(deps, tx, features, user));
      } catch (error) {
        if (!(error instanceof AppError)) throw error;
        // That request began something, such as a return, which has to end first.
        await jobs.enqueue(db, job, { id }, { delayMs: DAY });
      }
    },
  };
  return job;
}

/** All or nothing. Later features go first, while what they refer to still says whose it is. */
async function erase(deps: Deps, tx: Transaction, features: Feature[], user: User): Promise<void> {
  // A checkout or a change to a team that is under way ends first, and so is seen.
  await lockName(tx, `checkout:${user.id}`);
  await listShopsOwnedAlone(tx, user.id);
  await claimGuestOrders(tx, user.id);

  // Every refusal is gathered, so that nobody clears one only to meet the next.
  const refusals: string[] = [];
  for (const { personalData } of features.toReversed()) {
    await personalData?.erase?.(deps, tx, user).catch((error: unknown) => {
      if (!(error instanceof AppError)) throw error;
      refusals.push(error.message);
    });
  }
  if (refusals.length > 0) throw new AppError('step_not_possible', refusals.join('\n\n'));
  await forgetCaller(tx, user);
}
