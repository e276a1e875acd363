// Keeps a suspended shop's payout schedule in Stripe in step with the owner's choice.
import { eq } from 'drizzle-orm';
import Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { isRefusal, onAccount } from '../../../infra/stripe/client';
import { getSeller, sellers } from '../../people';
import { payoutPauses, type PayoutSchedule } from './tables';

type AboutSeller = { sellerId: string };

export const payoutsToggledJob: Job<AboutSeller> = {
  name: 'payouts.toggled',
  title: 'moderation',
  on: ['seller.payouts_toggled'],
  run: queueScheduleUpdate,
};

/** A seller may be able to change the schedule back, so it is checked until the pause ends. */
export const checkPausesJob: Job = {
  name: 'payouts.check-pauses',
  title: 'moderation',
  schedule: '20 */6 * * *',
  async run(deps) {
    const paused = await deps.db
      .select({ sellerId: sellers.id })
      .from(sellers)
      .where(eq(sellers.payoutsPaused, true));
    for (const shop of paused) await queueScheduleUpdate(deps, shop);
  },
};

export const updateScheduleJob: Job<AboutSeller> = {
  name: 'payouts.update-schedule',
  title: 'moderation',
  async run(deps, { sellerId }) {
    const { stripeAccountId, payoutsPaused } = await getSeller(deps.db, sellerId);
    if (!stripeAccountId) return;
    await (payoutsPaused ? pause : resume)(deps, sellerId, onAccount(stripeAccountId));
  },
};

/** The lane stops a pause from overtaking the resumption that follows it. */
function queueScheduleUpdate({ db, jobs }: Deps, { sellerId }: AboutSeller): Promise<void> {
  const name = `payout-schedule:${sellerId}`;
  return jobs.enqueue(db, updateScheduleJob, { sellerId }, { lane: name, key: name });
}

async function pause(deps: Deps, sellerId: string, account: Stripe.RequestOptions): Promise<void> {
  const { db } = deps;
  const isThisOne = eq(payoutPauses.sellerId, sellerId);
  const [known] = await db.select().from(payoutPauses).where(isThisOne);
  const current = await readSchedule(deps, account);
  // A manual schedule may be the result of an earlier attempt, and is then not the one to restore.
  if (!known || known.status === 'refused' || current.interval !== 'manual') {
    const intent = { earlierSchedule: current, status: 'pending' } as const;
    await db
      .insert(payoutPauses)
      .values({ sellerId, ...intent })
      .onConflictDoUpdate({ target: payoutPauses.sellerId, set: intent });
  } else if (known.status === 'applied') return;

  const status = await setSchedule(deps, { interval: 'manual' }, account).then(
    () => 'applied' as const,
    (error: unknown) => {
      // A seller with the full Stripe Dashboard normally controls their own payouts.
      if (!isRefusal(error) && !(error instanceof Stripe.errors.StripePermissionError)) throw error;
      return 'refused' as const;
    },
  );
  await db.update(payoutPauses).set({ status }).where(isThisOne);
}

async function resume(deps: Deps, sellerId: string, account: Stripe.RequestOptions): Promise<void> {
  const { db } = deps;
  const isThisOne = eq(payoutPauses.sellerId, sellerId);
  const [known] = await db.select().from(payoutPauses).where(isThisOne);
  if (!known) return;
  if (known.status !== 'refused' && (await readSchedule(deps, account)).interval === 'manual')
    await setSchedule(deps, known.earlierSchedule, account);
  await db.delete(payoutPauses).where(isThisOne);
}

async function readSchedule(
  { stripe }: Deps,
  account: Stripe.RequestOptions,
): Promise<PayoutSchedule> {
  const { payments } = await stripe.v1.balanceSettings.retrieve({}, account);
  const { interval, monthly_payout_days, weekly_payout_days } = payments.payouts?.schedule ?? {};
  return { interval: interval ?? 'daily', monthly_payout_days, weekly_payout_days };
}

async function setSchedule(
  { stripe }: Deps,
  schedule: PayoutSchedule,
  account: Stripe.RequestOptions,
): Promise<void> {
  await stripe.v1.balanceSettings.update({ payments: { payouts: { schedule } } }, account);
}
