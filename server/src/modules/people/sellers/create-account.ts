import type { ConnectMode } from '@markethall/shared';
import { and, eq, isNull } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { hashOfToken } from '../../../infra/ids';
import { ACCOUNT_SECTIONS, accountStateOf } from './account-state';
import { getSeller } from './queries';
import { type SellerRow, sellers } from './tables';

export type ConnectedSeller = SellerRow & { stripeAccountId: string };

const requested = { requested: true };
const merchant = { capabilities: { card_payments: requested } };
const recipient = { capabilities: { stripe_balance: { stripe_transfers: requested } } };

export const ACCOUNT_KINDS: Record<ConnectMode, Stripe.V2.Core.AccountCreateParams> = {
  platform: {
    dashboard: 'express',
    defaults: {
      responsibilities: { fees_collector: 'application', losses_collector: 'application' },
    },
    configuration: { merchant, recipient },
  },
  seller: {
    dashboard: 'full',
    defaults: { responsibilities: { fees_collector: 'stripe', losses_collector: 'stripe' } },
    configuration: { merchant },
  },
};

/** Creates the seller's connected account, unless it exists. */
export async function ensureAccount(deps: Deps, seller: SellerRow): Promise<ConnectedSeller> {
  const { db, stripe, connectMode } = deps;
  if (seller.stripeAccountId) return { ...seller, stripeAccountId: seller.stripeAccountId };

  const account = await stripe.v2.core.accounts.create(
    {
      ...ACCOUNT_KINDS[connectMode],
      display_name: seller.name,
      contact_email: seller.email,
      identity: { country: seller.country.toLowerCase() },
      metadata: { markethall_seller: seller.id },
      include: ACCOUNT_SECTIONS,
    },
    // Stripe rejects a reused key with different parameters, and the shop's email can change.
    { idempotencyKey: `account-${seller.id}-${hashOfToken(seller.name + seller.email)}` },
  );

  await db.transaction(async (tx) => {
    const { rowCount } = await tx
      .update(sellers)
      .set({ stripeAccountId: account.id, ...accountStateOf(account) })
      .where(and(eq(sellers.id, seller.id), isNull(sellers.stripeAccountId)));
    if (rowCount === 1)
      await publish(deps, tx, { type: 'seller.account_created', data: { sellerId: seller.id } });
  });
  // If a concurrent request with a different key saved its account first, use that one.
  const saved = await getSeller(db, seller.id);
  return { ...saved, stripeAccountId: saved.stripeAccountId ?? account.id };
}
