import { type SQL, sql } from 'drizzle-orm';
import type { Job } from '../../../infra/jobs/job';
import { productCounts } from './tables';

/** A subquery. `where` is a condition on `productCounts`. */
export function countProducts(which: 'total' | 'published', where: SQL): SQL<number> {
  return sql`(select coalesce(sum(${sql.raw(which)}), 0)::int from ${productCounts} where ${where})`;
}

export const compactCountsJob: Job = {
  name: 'catalogue.join-counts',
  title: 'catalogue',
  schedule: '* * * * *',
  pool: 'background',
  run: ({ db }) =>
    db.execute(sql`
      with taken as (
        delete from product_counts where seller_id in (
          select seller_id from product_counts group by seller_id, category_id having count(*) > 1)
        returning *)
      insert into product_counts
      select seller_id, category_id, sum(total), sum(published) from taken
      group by seller_id, category_id having sum(total) <> 0 or sum(published) <> 0`),
};
