import type { Link } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { startWaiting } from '../../../infra/jobs/sweep';
import { say } from '../../../infra/words';
import { ensureAccount } from './create-account';
import { getSeller } from './queries';
import { sellers } from './tables';

export async function createOnboardingLink(deps: Deps, sellerId: string): Promise<Link> {
  const { db, stripe, publicUrl, now } = deps;
  const { stripeAccountId } = await ensureAccount(deps, await getSeller(db, sellerId));
  // Poll the account, since the seller may finish onboarding without returning to our site.
  await db.update(sellers).set(startWaiting(now())).where(eq(sellers.id, sellerId));

  const { url } = await stripe.v2.core.accountLinks.create({
    account: stripeAccountId,
    use_case: {
      type: 'account_onboarding',
      account_onboarding: {
        refresh_url: `${publicUrl}/seller/stripe/refresh?shop=${sellerId}&to=onboarding`,
        return_url: `${publicUrl}/seller/stripe/return?shop=${sellerId}`,
      },
    },
  });
  return { url };
}

export async function createDashboardLink(deps: Deps, sellerId: string): Promise<Link> {
  const { stripeAccountId, status, detailsSubmitted } = await getSeller(deps.db, sellerId);
  if (!stripeAccountId || (status === 'action_needed' && !detailsSubmitted)) {
    throw new AppError('onboarding_unfinished', say('sellers.onboardFirst'));
  }

  const { url } = await deps.stripe.v2.core.accountLinks.create({
    account: stripeAccountId,
    use_case: {
      type: 'account_dashboard',
      account_dashboard: {
        refresh_url: `${deps.publicUrl}/seller/stripe/refresh?shop=${sellerId}&to=dashboard`,
      },
    },
  });
  return { url };
}
