import { and, eq, sql, type SQL } from 'drizzle-orm';
import { isAnyOf } from '../../infra/db/bulk';
import type { Queryable } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import type { Job } from '../../infra/jobs/job';
import { isRefusal } from '../../infra/stripe/client';
import { paced } from '../../infra/stripe/paced';
import { accountCreated } from '../sellers/create-account';
import { getSeller } from '../sellers/queries';
import { laneOf, syncProduct } from './sync-to-stripe';
import { products, stripeBacklog } from './tables';

/** Few, so that a seller's own edits and other shops' work get their turn in between. */
const PRODUCTS_PER_SLICE = 10;

/** Has many products sent to Stripe, at a pace that leaves room for sales. */
export async function queueBacklog(
  deps: Deps,
  db: Queryable,
  sellerId: string,
  productIds: string[],
): Promise<void> {
  if (productIds.length > 0)
    await addToBacklog(deps, db, sellerId, isAnyOf(products.id, productIds));
}

/** Sends the products that were listed while the shop had no account yet. */
export const syncShopJob: Job<{ sellerId: string }> = {
  name: 'catalogue.sync-shop',
  on: accountCreated,
  run: (deps, { sellerId }) =>
    addToBacklog(deps, deps.db, sellerId, eq(products.sellerId, sellerId)),
};

export const syncBacklogJob: Job<{ sellerId: string }> = {
  name: 'catalogue.sync-backlog',
  background: true,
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
    for (const { productId, edits } of slice) {
      await syncProduct(deps, productId, stripeAccountId, paced).catch((err: unknown) => {
        if (!isRefusal(err)) throw err;
        // It must not hold up the rest, and it sells all the same, with an inline price.
        log.error({ err, productId }, 'Stripe refused a product');
      });
      const isAsSent = and(eq(stripeBacklog.productId, productId), eq(stripeBacklog.edits, edits));
      await db.delete(stripeBacklog).where(and(isOwn, isAsSent));
    }
    if (slice.length > 0) await queueSlice(deps, db, sellerId);
  },
};

async function addToBacklog(
  deps: Deps,
  db: Queryable,
  sellerId: string,
  which: SQL,
): Promise<void> {
  const { rowCount } = await db.execute(sql`
    insert into ${stripeBacklog} (seller_id, product_id)
    select seller_id, id from ${products} where ${which} order by id
    on conflict (seller_id, product_id) do update set edits = ${stripeBacklog.edits} + 1`);
  if (rowCount) await queueSlice(deps, db, sellerId);
}

function queueSlice({ jobs }: Deps, db: Queryable, sellerId: string): Promise<void> {
  const options = { lane: laneOf(sellerId), key: `backlog:${sellerId}` };
  return jobs.enqueue(db, syncBacklogJob, { sellerId }, options);
}
