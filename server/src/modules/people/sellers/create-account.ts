import type { ConnectMode } from '@markethall/shared';
import { and, eq, isNull } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { publish } from '../../../infra/events/publish';
import { hashOfToken } from '../../../infra/ids';
import { startWaiting } from '../../../infra/jobs/sweep';
import { after, MINUTE } from '../../../infra/time';
import { say } from '../../../infra/words';
import { ACCOUNT_SECTIONS, accountStateOf } from './account-state';
import { setBlocker } from './blockers';
import { unfinishedStepOf } from './platform-set-up';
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

const SET_UP_RETRY_MS = 10 * MINUTE;

/** The marketplace has not finished its own Stripe set-up, so the shop has to wait. */
export class WaitingForSetUp extends AppError {
  constructor() {
    super('step_not_possible', say('sellers.waitingForSetUp'));
  }
}

/** Creates the seller's connected account, unless it exists. */
export async function ensureAccount(deps: Deps, seller: SellerRow): Promise<ConnectedSeller> {
  const { db, stripe, connectMode } = deps;
  if (seller.stripeAccountId) return { ...seller, stripeAccountId: seller.stripeAccountId };

  const account = await stripe.v2.core.accounts
    .create(
      {
        ...ACCOUNT_KINDS[connectMode],
        display_name: seller.name,
        contact_email: seller.email,
        identity: { country: seller.country.toLowerCase() },
        metadata: { markethall_seller: seller.id },
        include: ACCOUNT_SECTIONS,
      },
      { idempotencyKey: idempotencyKeyOf(seller) },
    )
    .catch(async (err: unknown) => {
      if (!unfinishedStepOf(err)) throw err;
      deps.log.warn({ err, sellerId: seller.id }, "The platform's Stripe set-up is unfinished");
      await waitForSetUp(deps, seller);
      throw new WaitingForSetUp();
    });

  await db.transaction(async (tx) => {
    const { rowCount } = await tx
      .update(sellers)
      .set({ stripeAccountId: account.id, ...accountStateOf(account), ...startWaiting(deps.now()) })
      .where(and(eq(sellers.id, seller.id), isNull(sellers.stripeAccountId)));
    if (rowCount === 0) return;
    await setBlocker(deps, tx, seller.id, null);
    await publish(deps, tx, { type: 'seller.account_created', data: { sellerId: seller.id } });
  });
  // If a concurrent request with a different key saved its account first, use that one.
  const saved = await getSeller(db, seller.id);
  return { ...saved, stripeAccountId: saved.stripeAccountId ?? account.id };
}

/**
 * Stripe rejects a reused key with different parameters, and the shop's email can change. It may
 * also replay a refusal, so each refusal leads to a new key.
 */
function idempotencyKeyOf({ id, name, email, accountRefusals }: SellerRow): string {
  const key = `account-${id}-${hashOfToken(name + email)}`;
  return accountRefusals > 0 ? `${key}-${accountRefusals}` : key;
}

async function waitForSetUp(deps: Deps, { id, accountRefusals }: SellerRow): Promise<void> {
  await deps.db.transaction(async (tx) => {
    const { rowCount } = await tx
      .update(sellers)
      .set({
        accountRefusals: accountRefusals + 1,
        nextCheckAt: after(deps.now(), SET_UP_RETRY_MS),
      })
      .where(
        and(
          eq(sellers.id, id),
          isNull(sellers.stripeAccountId),
          eq(sellers.accountRefusals, accountRefusals),
        ),
      );
    if (rowCount === 1) await setBlocker(deps, tx, id, 'platform_setup');
  });
}
