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
  for (const { personalData } of features) await personalData?.beforeErase?.(deps, user);

  await deps.db.transaction(async (tx) => {
    await erase(deps, tx, features, user);
    const { id } = user;
    await deps.jobs.enqueue(tx, eraseAgainJob(features), { id }, { delayMs: LAST_REQUEST_MS });
  });
}

/** Erases again later, in case a request in flight stored something after the deletion. */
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
        // That request started something, such as a return, that has to finish first.
        await jobs.enqueue(db, job, { id }, { delayMs: DAY });
      }
    },
  };
  return job;
}

/** Runs features in reverse order, so each can still find the user's data through earlier ones. */
async function erase(deps: Deps, tx: Transaction, features: Feature[], user: User): Promise<void> {
  // Wait for any checkout or team change in progress, so that the checks below see it.
  await lockName(tx, `checkout:${user.id}`);
  await listShopsOwnedAlone(tx, user.id);
  await claimGuestOrders(tx, user.id);

  // Collect every blocker, so that the user sees them all at once.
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
