// Some changes are made at Stripe, where no transaction can include them. Their entry is saved first
// as a delayed job, which writes it if the request never learns the outcome.
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import type { Work } from '../../../infra/http/watch-writes';
import { newId, timeOfId } from '../../../infra/ids';
import type { Job } from '../../../infra/jobs/job';
import { isRefusal } from '../../../infra/stripe/client';
import { MINUTE } from '../../../infra/time';
import { listAmounts } from './amounts';
import { type Draft, type Entry, toEntry } from './draft';
import { auditEntries } from './tables';

/** The labels of those changes. What they write here before calling Stripe is only bookkeeping. */
export const MADE_AT_STRIPE = new Set([
  'disputeAnswered',
  'disputeConceded',
  'onboardingOpened',
  'shopPlanCancelled',
  'shopPlanChanged',
  'shopPlanChangeDiscarded',
  'shopPlanChosen',
  'shopPlanEnded',
  'shopPlanResumed',
  'stripeOpened',
  'subscriptionCancelled',
  'transferRetried',
]);

const LONGEST_REQUEST_MS = 5 * MINUTE;

type Intent = Entry & { id: string };

export const recordUnconfirmedJob: Job<Intent> = {
  name: 'audit.record-unconfirmed',
  title: 'audit',
  run: ({ db }, intent) => insert(db, unconfirmed(intent)),
};

export async function recordAtStripe(deps: Deps, draft: Draft, work: Work): Promise<unknown> {
  const { db, jobs, log } = deps;
  const amounts = await listAmounts(db, draft.label, draft.ids[0]);
  const intent = { ...toEntry(draft, [...amounts, ...draft.sent]), id: newId('audit') };
  const key = intent.id;
  await jobs.enqueue(db, recordUnconfirmedJob, intent, { key, delayMs: LONGEST_REQUEST_MS });

  const settle = (entry: Intent | null): Promise<void> =>
    db
      .transaction(async (tx) => {
        if (entry) await insert(tx, entry);
        await jobs.cancel(tx, key);
      })
      // The job is still queued, and an error here would make the caller repeat the change.
      .catch((err: unknown) => log.error({ err }, 'An audit entry will be written late'));

  const result = await work(deps).catch(async (error: unknown) => {
    await settle(error instanceof AppError || isRefusal(error) ? null : unconfirmed(intent));
    throw error;
  });
  await settle(intent);
  return result;
}

function unconfirmed(intent: Intent): Intent {
  return { ...intent, values: [...intent.values, { field: 'outcome', after: ['unconfirmed'] }] };
}

async function insert(db: Queryable, intent: Intent): Promise<void> {
  await db
    .insert(auditEntries)
    .values({ ...intent, createdAt: timeOfId(intent.id) })
    .onConflictDoNothing();
}
