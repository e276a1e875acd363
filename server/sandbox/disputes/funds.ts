import { PLATFORM, type Sandbox } from '../context';
import { post, postAgainst } from '../money/balance';
import { DISPUTE_FEE, platformPaysFeesOf } from '../money/fees';
import type { BalanceTransactionRow } from '../money/rows';
import type { DisputeRow } from './rows';

/**
 * Debits the disputed amount from the charge's account, and the dispute fee from the account that
 * pays Stripe's fees.
 */
export function withdrawFunds(sandbox: Sandbox, dispute: DisputeRow): DisputeRow {
  const { id, owner, charge, amount } = dispute;
  const chargeTransaction = sandbox.store.charges.follow(charge).balanceTransaction;
  if (!chargeTransaction) throw new Error(`${charge} is disputed, but was never paid.`);

  const platformPays = platformPaysFeesOf(sandbox, owner);
  if (platformPays) {
    postAgainst(sandbox, chargeTransaction, {
      owner: PLATFORM,
      type: 'stripe_fee',
      amount: -DISPUTE_FEE,
      source: null,
      description: `Dispute fee for ${id} on ${owner}`,
    });
  }
  const withdrawal = postAgainst(sandbox, chargeTransaction, {
    owner,
    type: 'adjustment',
    category: 'dispute',
    amount: -amount,
    fees: platformPays
      ? []
      : [{ type: 'stripe_fee', amount: DISPUTE_FEE, description: 'Dispute fee' }],
    source: id,
    description: `Chargeback withdrawal for ${charge}`,
  });
  return record(sandbox, dispute, withdrawal);
}

/** Returns all or part of the disputed amount to the account. Stripe keeps the dispute fee. */
export function reinstateFunds(sandbox: Sandbox, dispute: DisputeRow, amount: number): DisputeRow {
  const { id, owner, charge, currency } = dispute;
  const reinstatement = post(sandbox, {
    owner,
    type: 'adjustment',
    category: 'dispute_reversal',
    amount,
    currency,
    source: id,
    description: `Chargeback reversal for ${charge}`,
    availableOn: sandbox.clock.now(),
  });
  return record(sandbox, dispute, reinstatement);
}

function record(
  { store }: Sandbox,
  dispute: DisputeRow,
  { id }: BalanceTransactionRow,
): DisputeRow {
  return store.disputes.update(dispute, {
    balanceTransactions: [...dispute.balanceTransactions, id],
  });
}
