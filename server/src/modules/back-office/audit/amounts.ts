import type { AuditValue } from '@markethall/shared';
import { and, eq, isNull, sql } from 'drizzle-orm';
import type { Database, Queryable, Transaction } from '../../../infra/db/database';
import { holds } from '../../money';
import { IS_WRITTEN } from './subjects';
import { toScalars } from './values';

const HELD = 'select sum(amount) as amount from holds where released_at is null and';
const DISPUTED = 'select amount from disputes where id = subject';
const PLAN = `select name as plan, price from seller_plan_subscriptions it
  join seller_plan_terms terms on terms.id = terms_id join seller_plans on seller_plans.id = plan_id`;
const CURRENT_PLAN = `${PLAN} where seller_id = subject order by it.id desc limit 1`;

/**
 * By label, the query for the money that an action moves or concerns, which a request seldom states.
 * In each, `subject` is the id of the record that was acted on.
 */
export const AMOUNTS: Partial<Record<string, string>> = {
  orderRefunded: `select amount from refunds it where seller_order_id = subject and ${IS_WRITTEN}`,
  returnDecided: `select amount from returns join refunds it on it.id = refund_id
    where returns.id = subject and ${IS_WRITTEN}`,
  orderMarkedPaid: `select total as amount, commission from seller_orders where id = subject`,
  orderCancelled: 'select total as amount from seller_orders where id = subject',
  fundsFrozen: `${HELD} id = subject`,
  fundsUnfrozen: 'select amount from holds where id = subject',
  shopFundsFrozen: `${HELD} seller_id = subject`,
  shopFundsUnfrozen: `${HELD} seller_id = subject`,
  transferRetried: 'select amount from transfers where id = subject',
  disputeAnswered: DISPUTED,
  disputeConceded: DISPUTED,
  subscriptionCancelled: 'select amount, "interval" from subscriptions where id = subject',
  shopPlanEnded: `${PLAN} where it.id = subject`,
  shopPlanCancelled: CURRENT_PLAN,
  shopPlanResumed: CURRENT_PLAN,
  shopPlanChanged: `select plan as "formerPlan" from (${CURRENT_PLAN}) plans`,
};

export async function listAmounts(db: Queryable, label: string, id = ''): Promise<AuditValue[]> {
  const query = AMOUNTS[label];
  if (!query) return [];
  const { rows } = await db.execute<{ amounts: Record<string, unknown> }>(sql`
    select json_strip_nulls(to_json(found)) as amounts
    from (select ${id}::text) given (subject), lateral (${sql.raw(query)}) found`);
  return rows
    .flatMap(({ amounts }) => Object.entries(amounts))
    .map(([field, value]) => ({ field, after: toScalars(value) }));
}

/** What a transaction has released of one order's or one shop's held funds. */
export async function listReleased(
  tx: Transaction,
  committed: Database,
  id = '',
): Promise<AuditValue[]> {
  const { rows } = await tx.execute<{ id: string; number: string; amount: string }>(sql`
    select it.id, number::text, it.amount from holds it
    join seller_orders part on part.id = it.id join orders on orders.id = order_id
    where (it.id = ${id} or it.seller_id = ${id}) and released_at is not null and ${sql.raw(IS_WRITTEN)}`);
  const values: AuditValue[] = [];
  for (const hold of rows) {
    // A hold that was released earlier is written to as well, when it is reviewed.
    if (!(await committed.$count(holds, and(eq(holds.id, hold.id), isNull(holds.releasedAt)))))
      continue;
    if (hold.id !== id) values.push({ field: 'order', after: [hold.number] });
    values.push({ field: 'amount', after: [Number(hold.amount)] });
  }
  return values;
}
