import { and, eq, gt, isNull, or, sql } from 'drizzle-orm';
import { groupBy } from '../../infra/collections';
import { isAnyOf } from '../../infra/db/bulk';
import type { Transaction } from '../../infra/db/database';
import type { Job } from '../../infra/jobs/job';
import { getSeller } from '../sellers/queries';
import { lockProducts } from './lock-products';
import { learnWords, searchEntryOf } from './search-index';
import { products } from './tables';

const PRODUCTS_PER_SLICE = 250;

/** Products are found by their category's path too. A null id stands for those without one. */
export const reindexCategoriesJob: Job<{ categoryIds: (string | null)[]; after?: string }> = {
  name: 'catalogue.reindex-categories',
  background: true,
  async run({ db, jobs }, { categoryIds, after = '' }) {
    const isConcerned = or(
      isAnyOf(
        products.categoryId,
        categoryIds.filter((id) => id !== null),
      ),
      categoryIds.includes(null) ? isNull(products.categoryId) : undefined,
    );
    const slice = await db
      .select({ id: products.id, sellerId: products.sellerId })
      .from(products)
      .where(and(isConcerned, gt(products.id, after)))
      .orderBy(products.id)
      .limit(PRODUCTS_PER_SLICE);

    for (const [sellerId, own] of groupBy(slice, (product) => product.sellerId)) {
      const ids = own.map(({ id }) => id);
      await db.transaction((tx) => reindex(tx, sellerId, ids));
    }
    if (slice.length === PRODUCTS_PER_SLICE) {
      await jobs.enqueue(db, reindexCategoriesJob, { categoryIds, after: slice.at(-1)?.id });
    }
  },
};

async function reindex(tx: Transaction, sellerId: string, productIds: string[]): Promise<void> {
  const stored = await lockProducts(tx, sellerId, productIds);
  const { name } = await getSeller(tx, sellerId);
  const entries = stored.map((whole) => searchEntryOf(whole, name));
  const ids = sql.param(stored.map(({ product }) => product.id));
  const documents = sql.param(entries.map(({ document }) => document));
  await tx
    .update(products)
    .set({ search: sql`given.document::tsvector` })
    .from(sql`unnest(${ids}::text[], ${documents}::text[]) given (id, document)`)
    .where(eq(products.id, sql`given.id`));
  await learnWords(tx, entries);
}
