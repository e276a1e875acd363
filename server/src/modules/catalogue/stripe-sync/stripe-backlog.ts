import { and, eq, sql, type SQL } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { isRefusal } from '../../../infra/stripe/client';
import { rateLimited } from '../../../infra/stripe/rate-limit';
import { getSeller } from '../../people';
import { products } from '../products/tables';
import { laneOf, syncProduct } from './sync-to-stripe';
import { stripeBacklog } from './tables';

/** Kept short, so that the seller's own edits and other shops' jobs can run in between. */
const SLICE_MS = 2000;
const PRODUCTS_PER_SLICE = 20;

/** Queues many products for a rate-limited sync to Stripe, which leaves capacity for checkouts. */
export async function queueBacklog(
  deps: Deps,
  db: Queryable,
  sellerId: string,
  productIds: string[],
): Promise<void> {
  await addToBacklog(db, sellerId, productIds);
  await sendBacklog(deps, db, sellerId);
}

/** The products are not synced until `sendBacklog` is called. */
export async function addToBacklog(
  db: Queryable,
  sellerId: string,
  ids: string[] | SQL,
): Promise<void> {
  const source = Array.isArray(ids) ? sql`select unnest(${sql.param(ids)}::text[])` : ids;
  await db.execute(sql`
    insert into ${stripeBacklog} (seller_id, product_id)
    select ${sellerId}, id from (${source}) given (id) order by id
    on conflict (seller_id, product_id) do update set edits = ${stripeBacklog.edits} + 1`);
}

export function sendBacklog({ jobs }: Deps, db: Queryable, sellerId: string): Promise<void> {
  const options = { lane: laneOf(sellerId), key: `backlog:${sellerId}` };
  return jobs.enqueue(db, syncBacklogJob, { sellerId }, options);
}

/** Syncs the products that were created before the shop had a Stripe account. */
export const syncShopJob: Job<{ sellerId: string }> = {
  name: 'catalogue.sync-shop',
  title: 'productCopy',
  on: ['seller.account_created'],
  async run(deps, { sellerId }) {
    await addToBacklog(
      deps.db,
      sellerId,
      sql`select id from ${products} where seller_id = ${sellerId}`,
    );
    await sendBacklog(deps, deps.db, sellerId);
  },
};

export const syncBacklogJob: Job<{ sellerId: string }> = {
  name: 'catalogue.sync-backlog',
  title: 'productCopy',
  pool: 'background',
  async run(deps, { sellerId }) {
    const { db, log } = deps;
    const { stripeAccountId } = await getSeller(db, sellerId);
    if (!stripeAccountId) return;

    const isOwn = eq(stripeBacklog.sellerId, sellerId);
    const slice = await db
      .select()
      .from(stripeBacklog)
      .where(isOwn)
      .orderBy(stripeBacklog.productId)
      .limit(PRODUCTS_PER_SLICE);
    const send = <Result>(request: () => Promise<Result>): Promise<Result> =>
      rateLimited(deps, request);
    const until = performance.now() + SLICE_MS;
    for (const { productId, edits } of slice) {
      if (performance.now() > until) break;
      await syncProduct(deps, productId, stripeAccountId, send).catch((err: unknown) => {
        if (!isRefusal(err)) throw err;
        // Skip it so that the rest can sync. It can still be sold, with an inline price.
        log.error({ err, productId }, 'Stripe rejected a product');
      });
      const isAsSent = and(eq(stripeBacklog.productId, productId), eq(stripeBacklog.edits, edits));
      await db.delete(stripeBacklog).where(and(isOwn, isAsSent));
    }
    if (slice.length > 0) await sendBacklog(deps, db, sellerId);
  },
};
