import type { Link } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { startWaiting } from '../../../infra/jobs/sweep';
import { onAccount, onAccountOrPlatform } from '../../../infra/stripe/client';
import { portalConfigurations, type SubscriptionRow, subscriptions } from './tables';

export const PORTAL_CONFIGURATION: Stripe.BillingPortal.ConfigurationCreateParams = {
  features: {
    invoice_history: { enabled: true },
    payment_method_update: { enabled: true },
    subscription_cancel: { enabled: true, mode: 'at_period_end' },
  },
};

export async function createPortalLink(deps: Deps, subscription: SubscriptionRow): Promise<Link> {
  const { db, stripe, publicUrl, now } = deps;
  const { id, stripeAccountId, stripeCustomerId } = subscription;
  const { url } = await stripe.v1.billingPortal.sessions.create(
    {
      customer: stripeCustomerId,
      configuration: await ensurePortal(deps, stripeAccountId),
      return_url: `${publicUrl}/account/subscriptions?changed=${id}`,
    },
    onAccount(stripeAccountId),
  );
  // Schedule a sync, because the buyer may change it in the portal and never return here.
  await db.update(subscriptions).set(startWaiting(now())).where(eq(subscriptions.id, id));
  return { url };
}

/** Returns the id of an account's portal configuration. Null is the platform's account. */
export async function ensurePortal({ db, stripe }: Deps, account: string | null): Promise<string> {
  const stripeAccountId = account ?? 'platform';
  const [stored] = await db
    .select()
    .from(portalConfigurations)
    .where(eq(portalConfigurations.stripeAccountId, stripeAccountId));
  if (stored) return stored.stripeConfigurationId;

  const { id } = await stripe.v1.billingPortal.configurations.create(
    PORTAL_CONFIGURATION,
    onAccountOrPlatform(account),
  );
  await db
    .insert(portalConfigurations)
    .values({ stripeAccountId, stripeConfigurationId: id })
    .onConflictDoNothing();
  return id;
}
