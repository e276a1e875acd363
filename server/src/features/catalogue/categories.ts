import { sql } from 'drizzle-orm';
import type { Transaction } from '../../infra/db/database';
import { newId } from '../../infra/ids';
import { insertWithSlug } from '../../infra/slugs';
import { categories } from './tables';

/** The id of the category with this name in any letter case. A new name makes a new category. */
export async function categoryIdFor(
  tx: Transaction,
  name: string | null | undefined,
): Promise<string | null> {
  if (!name) return null;
  const { id } = await insertWithSlug(name, async (slug) => {
    const found = await tx
      .select()
      .from(categories)
      .where(sql`lower(${categories.name}) = lower(${name})`);
    if (found.length > 0) return found;
    return tx
      .insert(categories)
      .values({ id: newId('cat'), slug, name })
      .onConflictDoNothing()
      .returning();
  });
  return id;
}
