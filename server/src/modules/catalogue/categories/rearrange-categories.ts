import { eq, sql } from 'drizzle-orm';
import { insertMany, isAnyOf } from '../../../infra/db/bulk';
import { lockName, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { planned } from '../../../infra/jobs/queue';
import { insertWithSlug } from '../../../infra/slugs';
import { publishUpdates } from '../products/events';
import { products } from '../products/tables';
import { reindexCategoriesJob } from '../search/reindex';
import { createCategory, slugSourceOf, TREE_LOCK } from './categories';
import { CategoryTree, type Rearrangement } from './category-tree';
import { categories, type CategoryRow, formerCategorySlugs } from './tables';

/** Takes an exclusive lock on the tree. It waits for product saves, and blocks new ones. */
export async function lockTree(tx: Transaction): Promise<CategoryTree> {
  await lockName(tx, TREE_LOCK);
  return new CategoryTree(await tx.select().from(categories));
}

export async function addArranged(
  tx: Transaction,
  name: string,
  parent: CategoryRow | undefined,
): Promise<string> {
  const { id } = await createCategory(tx, name, parent);
  await tx.update(categories).set({ isArranged: true }).where(eq(categories.id, id));
  return id;
}

/** Returns a slug for the category's new name and parent. The old slug becomes a redirect. */
export async function renewSlug(
  tx: Transaction,
  { id, name, slug: former }: CategoryRow,
  parent: CategoryRow | undefined,
): Promise<string> {
  await keepSlugs(tx, [{ slug: former, categoryId: id }]);
  return insertWithSlug(slugSourceOf(name, parent), async (slug) => {
    const isTaken = slug !== former && (await tx.$count(categories, eq(categories.slug, slug))) > 0;
    return isTaken ? [] : [slug];
  });
}

/** The tree must be locked, and only products may still refer to the deleted categories. */
export async function rearrange(
  deps: Deps,
  tx: Transaction,
  { placed, dissolved }: Rearrangement,
): Promise<void> {
  const placedIds = placed.map(({ id }) => id);
  const goneIds = dissolved.map(({ category }) => category.id);
  const heirIds = dissolved.map(({ heirId }) => heirId);

  // One category may take over another's path, so first give each a temporary unique key.
  await tx
    .update(categories)
    .set({ key: sql`'>' || ${categories.id}` })
    .where(isAnyOf(categories.id, [...placedIds, ...goneIds]));
  await tx.execute(insertMany(categories, placed, 'id'));

  // Lock in id order, because ratings and moderation lock products without locking the tree.
  const handedOver = await tx
    .select({ id: products.id, sellerId: products.sellerId })
    .from(products)
    .where(isAnyOf(products.categoryId, goneIds))
    .orderBy(products.id)
    .for('no key update');
  const heirs = sql`unnest(${sql.param(goneIds)}::text[], ${sql.param(heirIds)}::text[]) heirs (gone, heir)`;
  await tx.execute(sql`
    update ${products} set category_id = heir from ${heirs} where category_id = gone`);
  await tx.execute(sql`
    update ${formerCategorySlugs} set category_id = heir from ${heirs}
    where category_id = gone and heir is not null`);
  await keepSlugs(
    tx,
    dissolved.flatMap(({ category: { slug }, heirId }) =>
      heirId ? { slug, categoryId: heirId } : [],
    ),
  );
  await tx.delete(categories).where(isAnyOf(categories.id, goneIds));

  // Publish now: a job could not tell these products from those already in the successors.
  await publishUpdates(deps, tx, handedOver);
  await deps.jobs.enqueueAll(tx, [
    planned(reindexCategoriesJob, { categoryIds: heirIds }),
    planned(reindexCategoriesJob, { categoryIds: placedIds, isNews: true }),
  ]);
}

async function keepSlugs(
  tx: Transaction,
  slugs: (typeof formerCategorySlugs.$inferInsert)[],
): Promise<void> {
  await tx.execute(insertMany(formerCategorySlugs, slugs, 'slug'));
}
