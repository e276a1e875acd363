import type { AbandonedCarts } from '@markethall/shared';
import { count, gte, sql } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { after, DAY } from '../../../infra/time';
import { abandonedCarts } from './tables';

const DAYS = 30;

export async function readFigures({ db, currency, now }: Deps): Promise<AbandonedCarts> {
  const paid = sql`(
    select sum(total) from seller_orders where order_id = recovered_by and paid_at is not null)`;
  const figures = await db
    .select({
      abandoned: count(),
      reminded: count(sql`nullif(${abandonedCarts.remindersSent}, 0)`),
      recovered: count(abandonedCarts.recoveredBy),
      recoveredAmount: sql`coalesce(sum(${paid}), 0)`.mapWith(Number),
    })
    .from(abandonedCarts)
    .where(gte(abandonedCarts.idleSince, after(now(), -DAYS * DAY)));
  return { currency, days: DAYS, ...onlyRow(figures) };
}
