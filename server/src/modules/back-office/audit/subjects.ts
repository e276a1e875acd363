import { sql } from 'drizzle-orm';
import { isAnyOf } from '../../../infra/db/bulk';
import type { Queryable } from '../../../infra/db/database';

export interface Subject {
  name?: string;
  sellerId?: string | null;
  personId?: string;
}

const MAX_NAMES = 5;

const orderOf = (table: string): string => `
  select number::text, part.seller_id from ${table} it
  join seller_orders part on part.id = it.seller_order_id join orders on orders.id = part.order_id`;

/**
 * Queries by id prefix, each selecting the name and shop of row `it`. None reads a person's name.
 */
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
    sellerplan: 'select name, null from seller_plans it',
    shopplan: `select name, seller_id from seller_plan_subscriptions it
      join sellers on sellers.id = seller_id`,
    key: 'select name, seller_id from api_keys it',
    // Only the host, because the rest of the URL may contain a token.
    hook: `select substring(url from '//([^/?#]*)'), seller_id from webhook_endpoints it`,
    link: 'select name, seller_id from payment_links it',
    review: `select products.title, products.seller_id
      from reviews it join products on products.id = it.product_id`,
  }),
);

export const NAMED_PREFIXES = [...SELECTS.keys()];

/** Looks up the first of these ids that has a known prefix. */
export async function findSubject(db: Queryable, ids: unknown[]): Promise<Subject | undefined> {
  const id = ids.filter(isText).find((each) => isPerson(each) || SELECTS.has(prefixOf(each)));
  if (!id) return undefined;
  return isPerson(id) ? { personId: id } : findSubjects(db, [id]);
}

/** Describes several records of one kind: the first few names, and their shop if they share one. */
export async function findSubjects(db: Queryable, given: unknown[]): Promise<Subject | undefined> {
  const ids = given.filter(isText);
  const select = SELECTS.get(prefixOf(ids[0] ?? ''));
  if (!select) return undefined;
  const { rows } = await db.execute<{ name: string; sellerId: string | null }>(sql`
    select * from (${sql.raw(select)} where ${isAnyOf(sql`it.id`, ids)}) subject (name, "sellerId")
    order by name`);
  const [first] = rows;
  if (!first) return undefined;

  const names = rows.slice(0, MAX_NAMES).map(({ name }) => name);
  return {
    name: names.join(', ') + (rows.length > MAX_NAMES ? ` (+${rows.length - MAX_NAMES})` : ''),
    sellerId: rows.every(({ sellerId }) => sellerId === first.sellerId) ? first.sellerId : null,
  };
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

function isPerson(id: string): boolean {
  return prefixOf(id) === 'user';
}

function prefixOf(id: string): string {
  return id.slice(0, id.indexOf('_'));
}
