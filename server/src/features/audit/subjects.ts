import { sql, type SQL } from 'drizzle-orm';
import type { Queryable } from '../../infra/db/database';

export interface Subject {
  name?: string | null;
  sellerId?: string | null;
  personId?: string;
}

const orderOf = (table: string): string => `
  select number::text, part.seller_id from ${table} it
  join seller_orders part on part.id = it.seller_order_id join orders on orders.id = part.order_id`;

/** By an id's prefix: how to select the name and the shop of `it`. None selects a person's name. */
const SELECTS = new Map(
  Object.entries({
    seller: 'select name, id from sellers it',
    prod: 'select title, seller_id from products it',
    var: `select concat_ws(' · ', products.title, it.title), seller_id
      from variants it join products on products.id = product_id`,
    cat: 'select path, null from categories it',
    import: 'select filename, seller_id from imports it',
    ship: 'select name, seller_id from shipping_rates it',
    tax: `select concat_ws('-', country, nullif(region, '')), seller_id from tax_rates it`,
    coupon: 'select code, seller_id from coupons it',
    rate: `select coalesce(sellers.name, path), seller_id from commission_rates it
      left join sellers on sellers.id = seller_id left join categories on categories.id = category_id`,
    sale: `select number::text, seller_id from seller_orders it join orders on orders.id = order_id`,
    return: orderOf('returns'),
    transfer: orderOf('transfers'),
    subscription: orderOf('subscriptions'),
    dispute: `select number::text, null from disputes it
      join payments on payments.id = payment_id join orders on orders.id = order_id`,
    review: `select products.title, products.seller_id
      from reviews it join products on products.id = it.product_id`,
  }),
);

/** What the first of these ids that is of a known kind stands for. */
export async function findSubject(db: Queryable, ids: unknown[]): Promise<Subject | undefined> {
  for (const id of ids.filter((each) => typeof each === 'string')) {
    const [prefix = ''] = id.split('_');
    if (prefix === 'user') return { personId: id };
    const select = SELECTS.get(prefix);
    if (select) return readSubject(db, sql`${sql.raw(select)} where it.id = ${id}`);
  }
  return undefined;
}

async function readSubject(db: Queryable, select: SQL): Promise<Subject | undefined> {
  const { rows } = await db.execute<{ name: string | null; sellerId: string | null }>(
    sql`select * from (${select}) subject (name, "sellerId")`,
  );
  return rows[0];
}
