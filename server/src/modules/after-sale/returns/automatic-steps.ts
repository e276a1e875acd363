// Steps that the marketplace takes by itself, so that a return never waits for nothing.
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { SellerOrderRow } from '../../orders';
import { saveStep } from './save-step';
import { readReturnBasis, settlementOf } from './settlement';
import { isUnresolved } from './steps';
import type { ReturnRow } from './tables';

const AUTOMATIC = { by: 'owner', message: '', isAutomatic: true } as const;

/** A refusal that the buyer did not contest stands. Anything else goes to marketplace support. */
export function enforceDeadline(
  deps: Deps,
  tx: Transaction,
  sellerOrder: SellerOrderRow,
  row: ReturnRow,
): Promise<void> {
  const status = row.status === 'declined' ? 'closed' : 'escalated';
  return saveStep(deps, tx, sellerOrder, row, { ...AUTOMATIC, status });
}

/** Closes the returns whose money has certainly gone back, and returns whether there were any. */
export async function closeSettledReturns(
  deps: Deps,
  tx: Transaction,
  sellerOrder: SellerOrderRow,
): Promise<boolean> {
  const basis = await readReturnBasis(tx, sellerOrder);
  let hasClosed = false;
  for (const row of basis.returns) {
    const refund = basis.refunds.find(({ id }) => id === row.refundId) ?? null;
    const settlement = isUnresolved(row, refund) ? settlementOf(basis, row) : null;
    if (settlement?.confidence !== 'certain') continue;
    const step = { ...AUTOMATIC, status: 'refunded', settledBy: settlement.by } as const;
    await saveStep(deps, tx, sellerOrder, row, step, { refundId: null });
    hasClosed = true;
  }
  return hasClosed;
}
