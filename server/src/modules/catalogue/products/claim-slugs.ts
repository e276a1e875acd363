import { sql } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import { slugToTry } from '../../../infra/slugs';
import { productSlugs } from './tables';

/**
 * Claims a slug for each product's title, and returns them by product id. Slugs are never
 * reassigned, so old links stay correct, and restoring an old title restores its slug.
 */
export async function claimSlugs(
  tx: Transaction,
  products: { id: string; title: string }[],
): Promise<Map<string, string>> {
  const claimed = new Map<string, string>();
  for (let attempt = 0; claimed.size < products.length; attempt += 1) {
    const waiting = products.filter(({ id }) => !claimed.has(id));
    const slugs = waiting.map(({ title }) => slugToTry(title, attempt));
    const ids = waiting.map(({ id }) => id);

    const { rows } = await tx.execute<{ slug: string; product_id: string }>(sql`
      with wanted (slug, product_id) as (
        select * from unnest(${sql.param(slugs)}::text[], ${sql.param(ids)}::text[])
      ), added as (
        insert into ${productSlugs} (slug, product_id) select * from wanted order by 1, 2
        on conflict do nothing returning slug, product_id
      )
      select * from added union all
      select slug, product_id from ${productSlugs} join wanted using (slug, product_id)
      where slug = any(${sql.param(slugs)}::text[])`);
    for (const { slug, product_id } of rows) claimed.set(product_id, slug);
  }
  return claimed;
}
