// The invariants checked after every drill. The marketplace must recover without help, so these
// checks never run a job early or fix a row.
import assert from 'node:assert/strict';
import type { Earnings } from '../../shared/src/index';
import { getJson, signIn } from '../support/client';
import { reconcile } from '../support/reconcile';
import { waitUntil } from '../support/wait';
import { OWNER, type Rig } from './rig';
import { SCARCE_STOCK, type Traffic } from './traffic';

const WORK_LEFT = `
  select from graphile_worker.jobs where run_at <= now() or last_error is not null
  union all select from transfers where status = 'owed'
  union all select from refunds where status = 'sending'`;

/** Waits until no webhooks or jobs are pending, and returns the seconds waited. */
export function catchUp({ sql, stripe }: Rig): Promise<number> {
  const isQuiet = async (): Promise<boolean> =>
    (await stripe<{ undelivered: number }>('/sandbox/webhooks')).undelivered === 0 &&
    (await sql(WORK_LEFT)).length === 0;
  return waitUntil('the work to catch up', async () => (await isQuiet()) && isQuiet());
}

export async function audit(rig: Rig, traffic: Traffic): Promise<void> {
  await checkOutcomes(rig, traffic);
  await checkStock(rig);
  await checkBalances(rig, traffic);
  await checkDebts(rig);
  await checkReconciliation(rig);
}

async function checkOutcomes({ sql }: Rig, { outcomes }: Traffic): Promise<void> {
  const ids = async (query: string): Promise<string[]> =>
    (await sql<{ id: string }>(query)).map(({ id }) => id);
  const paid = (kind: string): Promise<string[]> =>
    ids(`select orders.id from orders join payments on order_id = orders.id
      where kind = '${kind}' and status = 'paid' and flow <> 'offline'`);
  assert(
    outcomes.paidOrders.length && outcomes.refunds.length && outcomes.renewals,
    'The traffic must include a sale, a refund and a renewal.',
  );

  assert.deepEqual((await paid('purchase')).sort(), outcomes.paidOrders.toSorted(), 'Paid orders');
  assert.equal((await paid('renewal')).length, outcomes.renewals, 'Renewals');
  // There may be extra refunds: one can succeed even though its response was lost.
  const refunded = new Set(await ids(`select id from refunds where status = 'succeeded'`));
  assert.deepEqual(
    outcomes.refunds.filter((id) => !refunded.has(id)),
    [],
    'Missing refunds',
  );
  assert.deepEqual(
    await ids(`select id from refunds where made_by = 'stripe'`),
    [],
    'Duplicate refunds',
  );
}

async function checkStock({ sql }: Rig): Promise<void> {
  const wrong = await sql(
    `select variants.id, stock from variants where stock < 0 or $1 <> stock + (
      select coalesce(sum(quantity), 0) from order_items
      join seller_orders on seller_orders.id = seller_order_id
      join payments on payments.id = payment_id
      where variant_id = variants.id and status in ('paid', 'awaiting_payment'))`,
    [SCARCE_STOCK],
  );
  assert.deepEqual(wrong, [], 'Stock that is not available, reserved or sold');
}

async function checkBalances({ sql, stripe }: Rig, { shops }: Traffic): Promise<void> {
  type Balance = Record<'available' | 'pending', { amount: number }[]>;
  for (const { id, url, headers, stripeAccountId } of shops) {
    const { available, pending } = await stripe<Balance>('/v1/balance', {
      account: String(stripeAccountId),
    });
    const balance = [...available, ...pending].reduce((total, { amount }) => total + amount, 0);
    const [offline] = await sql<{ cash: number }>(
      `select coalesce(sum(total), 0)::int as cash
      from seller_orders join payments on payments.id = payment_id
      where seller_id = $1 and flow = 'offline' and status = 'paid'`,
      [id],
    );
    const { net, held, owed } = await getJson<Earnings>(`${url}/earnings`, { headers });
    assert.equal(
      balance + Number(offline?.cash) + held - owed,
      net,
      'What a shop has, plus what is held, less what it owes, must equal its earnings',
    );
  }
}

/**
 * By now no transfer is due, so a shop's place in the ledger is explained by holds, debts, and the
 * fee refunds that wait for an open dispute.
 */
export async function checkDebts({ sql }: Rig): Promise<void> {
  const wrong = await sql(`
    select seller_id, sum(amount) from (
      select seller_id, amount from ledger_lines join ledger_entries on id = entry_id
        where account::text like 'seller%'
      union all select seller_id, amount from holds where released_at is null
      union all select seller_id, -amount from open_debts
      union all select seller_id, transfers.amount from transfers
        join dispute_shares on dispute_shares.id = cause_id join disputes on disputes.id = dispute_id
        where transfers.status = 'deferred' and disputes.status in ('needs_response', 'under_review')
    ) parts group by 1 having sum(amount) <> 0`);
  assert.deepEqual(wrong, [], 'Holds and debts that differ from the ledger');
}

async function checkReconciliation({ url }: Rig): Promise<void> {
  const { status, repaired, differences } = await reconcile(
    url,
    await signIn(url, 'sign-in', OWNER),
  );
  assert.deepEqual(
    { status, repaired, differences },
    { status: 'done', repaired: 0, differences: [] },
  );
}

export async function listAtStripe<Item extends { id: string }>(
  { stripe }: Rig,
  path: string,
  account?: string,
): Promise<Item[]> {
  const items: Item[] = [];
  for (let hasMore = true; hasMore;) {
    const last = items.at(-1);
    const page = await stripe<{ data: Item[]; has_more: boolean }>(
      `${path}?limit=100${last ? `&starting_after=${last.id}` : ''}`,
      { account },
    );
    items.push(...page.data);
    hasMore = page.has_more;
  }
  return items;
}
