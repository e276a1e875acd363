import type { Balance, Page, PageQuery, Payout } from '@markethall/shared';
import { fromStripeAmount, sum } from '@markethall/shared/money';
import { and, desc, eq, sql } from 'drizzle-orm';
import Stripe from 'stripe';
import type { Queryable } from '../../../infra/db/database';
import { readCursor, TimeAndId, toPage } from '../../../infra/db/paging';
import type { Deps } from '../../../infra/deps';
import { onAccount } from '../../../infra/stripe/client';
import { getSeller } from '../../people';
import { payouts } from './tables';

export async function listPayouts(
  db: Queryable,
  sellerId: string,
  query: PageQuery,
): Promise<Page<Payout>> {
  const position = query.cursor ? readCursor(query.cursor, TimeAndId) : undefined;
  const rows = await db
    .select()
    .from(payouts)
    .where(
      and(
        eq(payouts.sellerId, sellerId),
        position && sql`(${payouts.createdAt}, ${payouts.id}) < (${position[0]}, ${position[1]})`,
      ),
    )
    .orderBy(desc(payouts.createdAt), desc(payouts.id))
    .limit(query.limit + 1);
  const found = rows.map(({ sellerId, arrivesAt, createdAt, ...payout }) => ({
    ...payout,
    arrivesAt: arrivesAt.toISOString(),
    createdAt: createdAt.toISOString(),
  }));
  return toPage(found, query, ({ createdAt, id }) => [createdAt, id]);
}

/** Always read from Stripe, since only Stripe knows when pending funds become available. */
export async function readBalances(
  { db, stripe, currency: ours }: Deps,
  sellerId: string,
): Promise<Balance[]> {
  const { stripeAccountId } = await getSeller(db, sellerId);
  const { available, pending } = stripeAccountId
    ? await stripe.v1.balance.retrieve({}, onAccount(stripeAccountId))
    : { available: [], pending: [] };

  const currencies = new Set(
    [...available, ...pending].filter(({ amount }) => amount !== 0).map(({ currency }) => currency),
  );
  return [...(currencies.size > 0 ? currencies : [ours])].map((currency) =>
    toBalance({ available, pending }, currency),
  );
}

/** Returns null if Stripe does not answer promptly, because the owner's overview waits for it. */
export async function readPlatformBalance({
  stripe,
  currency,
  log,
}: Deps): Promise<Balance | null> {
  try {
    return toBalance(
      await stripe.v1.balance.retrieve({}, { timeout: 3000, maxNetworkRetries: 0 }),
      currency,
    );
  } catch (err) {
    if (!(err instanceof Stripe.errors.StripeError)) throw err;
    log.warn({ err }, "Could not read the platform's Stripe balance");
    return null;
  }
}

type Funds = { amount: number; currency: string }[];

function toBalance(
  { available, pending }: Record<'available' | 'pending', Funds>,
  currency: string,
): Balance {
  const totalOf = (funds: Funds): number =>
    fromStripeAmount(
      sum(funds.filter((entry) => entry.currency === currency).map(({ amount }) => amount)),
      currency,
    );
  return { currency, available: totalOf(available), pending: totalOf(pending) };
}
