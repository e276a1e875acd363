import { and, eq, gt } from 'drizzle-orm';
import type { Job } from '../../infra/jobs/job';
import { shopRenamed } from '../sellers/change-shop';
import { lockProducts } from './lock-products';
import { saveProducts } from './save-products';
import { products } from './tables';

const PRODUCTS_PER_SLICE = 250;

/** Products are found by their shop's name too, so a new name has to be written into each. */
export const reindexShopJob: Job<{ sellerId: string; after?: string }> = {
  name: 'catalogue.reindex-shop',
  on: shopRenamed,
  background: true,
  run: (deps, { sellerId, after = '' }) =>
    deps.db.transaction(async (tx) => {
      const slice = await tx
        .select({ id: products.id })
        .from(products)
        .where(and(eq(products.sellerId, sellerId), gt(products.id, after)))
        .orderBy(products.id)
        .limit(PRODUCTS_PER_SLICE);
      const ids = slice.map(({ id }) => id);
      const stored = await lockProducts(tx, sellerId, ids);
      await saveProducts(
        deps,
        tx,
        sellerId,
        stored.map((before) => ({ ...before, before })),
      );
      if (ids.length === PRODUCTS_PER_SLICE) {
        await deps.jobs.enqueue(tx, reindexShopJob, { sellerId, after: ids.at(-1) });
      }
    }),
};
