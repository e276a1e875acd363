import assert from 'node:assert/strict';
import { sum } from '../../shared/src/money/index';
import { listAtStripe } from './audit';
import type { Rig } from './rig';
import type { Traffic } from './traffic';

interface Transfer {
  id: string;
  amount: number;
  amount_reversed: number;
  destination: string;
  source_transaction: string | null;
}

interface Hold {
  id: string;
  isReleased: boolean;
  charge: string;
  account: string;
  /** The seller's share, less refunds and any debt that it repaid. */
  toKeep: number;
}

const HOLDS = `
  select holds.id, released_at is not null as "isReleased", stripe_charge_id as charge,
    sellers.stripe_account_id as account,
    greatest(0, seller_share - withheld - (
      select coalesce(sum(refunds.amount - refunds.commission), 0) from refunds
      where seller_order_id = holds.id and refunds.status <> 'failed'))::int as "toKeep"
  from holds join seller_orders using (id)
  join payments on payments.id = payment_id join sellers on sellers.id = holds.seller_id`;

/** Checks at Stripe that each release was transferred once, and that no held funds were. */
export async function checkReleases(rig: Rig, { outcomes }: Traffic): Promise<void> {
  const holds = await rig.sql<Hold>(HOLDS);
  const released = new Set(holds.filter(({ isReleased }) => isReleased).map(({ id }) => id));
  assert(
    outcomes.releases.size > 0 && released.size < holds.length,
    'The traffic must release some funds, and leave some held.',
  );
  assert.deepEqual(
    [...outcomes.releases].filter((id) => !released.has(id)),
    [],
    'Missing releases',
  );

  const transfers = await listAtStripe<Transfer>(rig, '/v1/transfers');
  const wrong = holds.filter(({ isReleased, charge, account, toKeep }) => {
    const own = transfers.filter(
      ({ source_transaction, destination }) =>
        source_transaction === charge && destination === account,
    );
    const kept = sum(own.map(({ amount, amount_reversed }) => amount - amount_reversed));
    return isReleased ? own.length > 1 || kept !== toKeep : own.length > 0;
  });
  assert.deepEqual(wrong, [], 'Funds that were transferred early, twice, in part or not at all');
}
