// Each plan is a Product on the platform's account, and each version of its terms is a Price.
import type { SellerPlan } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { isRefusal } from '../../../infra/stripe/client';
import { addMissingEvents, endpointsOf } from '../../../infra/stripe/endpoints';
import { toPriceTerms } from '../../catalogue';
import { getManagedPlan } from './plans';
import { sellerPlanTerms } from './tables';

/** Two requests may each create a Price. That is harmless, because both name the same terms. */
export async function ensureStripePrice(deps: Deps, plan: SellerPlan): Promise<string> {
  const { db, stripe, currency } = deps;
  const isThisOne = eq(sellerPlanTerms.id, plan.termsId);
  const { stripePriceId } = onlyRow(await db.select().from(sellerPlanTerms).where(isThisOne));
  if (stripePriceId) return stripePriceId;

  await putProduct(deps, plan);
  const { id } = await stripe.v1.prices.create({
    ...toPriceTerms(plan, currency),
    product: plan.id,
    metadata: { markethall_terms: plan.termsId },
  });
  await db.update(sellerPlanTerms).set({ stripePriceId: id }).where(isThisOne);
  return id;
}

/** Undefined if the items were given a Price that was created in the Stripe Dashboard. */
export function termsIdOf(items: Stripe.SubscriptionItem[] | null | undefined): string | undefined {
  return items?.map(({ price }) => price.metadata.markethall_terms).find(Boolean);
}

export const prepareStripeJob: Job<{ planId: string }> = {
  name: 'seller-plans.prepare-stripe',
  title: 'sellerPlan',
  pool: 'background',
  async run(deps, { planId }) {
    await putProduct(deps, await getManagedPlan(deps.db, planId));

    // A destination that was set up by an earlier version lacks the billing events.
    await addMissingEvents(endpointsOf(deps.stripe, deps.publicUrl, 'platform'));
  },
};

async function putProduct({ stripe }: Deps, { id, name }: SellerPlan): Promise<void> {
  try {
    await stripe.v1.products.create({ id, name });
  } catch (error) {
    if (!isRefusal(error) || error.code !== 'resource_already_exists') throw error;
    await stripe.v1.products.update(id, { name });
  }
}
