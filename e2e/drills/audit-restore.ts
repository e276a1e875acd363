// A restore loses the orders that were placed after its backup. Every other order must end up as
// if nothing had happened.
import assert from 'node:assert/strict';
import { signIn } from '../support/client';
import { reconcile } from '../support/reconcile';
import { catchUp, checkDebts, listAtStripe } from './audit';
import { OWNER, type Rig } from './rig';
import type { Traffic } from './traffic';

interface Listed {
  id: string;
  charge: string;
  status: string;
  transfer_group: string;
  destination: string;
  amount: number;
  amount_reversed: number;
  metadata: { markethall_cause?: string };
}

interface Sale {
  orderId: string;
  charge: string;
  account: string;
}

const SALES = `
  select payments.order_id as "orderId", stripe_charge_id as charge, sellers.stripe_account_id as account
  from seller_orders join payments on payments.id = payment_id join sellers on sellers.id = seller_id
  where payments.status = 'paid'`;

// No shop is ever short of funds, so money that moved twice, or not at all, would leave a debt. The
// one proper cause is a release that the restore lost, and that is made again for another amount
// because of a refund or a chargeback. Later sales even that out.
const UNEXPLAINED_DEBTS = `
  select * from open_debts where abs(amount) > (
    select coalesce(sum(total), 0)
    from holds join seller_orders using (id, seller_id) join transfers on seller_order_id = holds.id
    where holds.seller_id = open_debts.seller_id and kind = 'transfer' and cause_id is null
      and sent_at < date_trunc('second', transfers.created_at) and refunded + disputed > 0)`;

// Reconciliation gives back a lost reversal if the shop has since paid the same debt another way.
const GIVEN_BACK = `
  select stripe_id as id from transfers
  where kind = 'transfer' and cause_id = seller_order_id and sent_at >= date_trunc('second', created_at)`;

export async function auditRestore(rig: Rig, { shops }: Traffic): Promise<void> {
  const accounts = [undefined, ...shops.map(({ stripeAccountId }) => String(stripeAccountId))];
  const listAll = async (path: string): Promise<Listed[]> =>
    (await Promise.all(accounts.map((one) => listAtStripe<Listed>(rig, path, one)))).flat();
  const [refunds, disputes] = [await listAll('/v1/refunds'), await listAll('/v1/disputes')];
  const transfers = await listAtStripe<Listed>(rig, '/v1/transfers');
  const sales = await rig.sql<Sale>(SALES);
  const charges = new Set(sales.map(({ charge }) => charge));

  await checkNothingRepeats(rig, transfers);

  // A shop is paid once for a sale, and once more if its chargeback is won.
  const won = new Set(
    disputes.filter(({ status }) => status === 'won').map(({ charge }) => charge),
  );
  const givenBack = new Set((await rig.sql<{ id: string }>(GIVEN_BACK)).map(({ id }) => id));
  const paidTwice = sales.flatMap(({ orderId, charge, account }) => {
    const own = transfers.filter(
      (one) => one.transfer_group === orderId && one.destination === account,
    );
    const returned = own.filter(({ id }) => givenBack.has(id));
    const isRight =
      own.length - returned.length <= (won.has(charge) ? 2 : 1) &&
      sum(returned.map(({ amount }) => amount)) <= sum(own.map((one) => one.amount_reversed));
    return isRight ? [] : own;
  });
  assert.deepEqual(paidTwice, [], 'Sales with a transfer too many');

  const orders = new Set(sales.map(({ orderId }) => orderId));
  const kept = new Set([
    ...charges,
    ...[...refunds, ...disputes].filter(({ charge }) => charges.has(charge)).map(({ id }) => id),
    ...transfers.filter(({ transfer_group }) => orders.has(transfer_group)).map(({ id }) => id),
  ]);
  const run = await reconcile(rig.url, await signIn(rig.url, 'sign-in', OWNER));
  assert(run.differences.length > 0, 'The restore must lose an order, and report its payment.');
  assert.deepEqual(
    run.differences.filter(
      ({ stripeId, ledgerAmount }) => kept.has(stripeId) || ledgerAmount !== 0,
    ),
    [],
    'Differences in the orders that were kept',
  );

  // The reconciliation comes first, because it records the reversals that the restore lost.
  await catchUp(rig);
  assert.deepEqual(await rig.sql(UNEXPLAINED_DEBTS), [], 'Debts');
  await checkDebts(rig);
}

const sum = (amounts: number[]): number => amounts.reduce((total, one) => total + one, 0);

/** Each refund and each movement of a dispute causes at most one of each kind for a shop. */
async function checkNothingRepeats(rig: Rig, transfers: Listed[]): Promise<void> {
  const fees = await listAtStripe<Listed>(rig, '/v1/application_fees');
  const causes = transfers.map((one) => [one.destination, one.metadata.markethall_cause]);
  for (const path of [
    ...transfers.filter((one) => one.amount_reversed).map(({ id }) => `transfers/${id}/reversals`),
    ...fees.map(({ id }) => `application_fees/${id}/refunds`),
  ]) {
    for (const { metadata } of await listAtStripe<Listed>(rig, `/v1/${path}`))
      causes.push([path, metadata.markethall_cause]);
  }
  const keys = causes.filter(([, cause]) => cause).map((parts) => parts.join(' '));
  assert(keys.length > 0, 'The traffic must include a refund or a chargeback.');
  assert.deepEqual(
    keys.filter((key, index) => keys.indexOf(key) !== index),
    [],
    'Movements that were sent twice',
  );
}
