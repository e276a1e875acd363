// Steps that the marketplace takes by itself, so that a return cannot block held funds for ever.
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { quantityOf, readRefundBasis, refundableOf } from '../../money';
import type { SellerOrderRow } from '../../orders';
import { saveStep } from './save-step';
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

/** Returns whether it was closed. */
export async function closeIfRefunded(
  deps: Deps,
  tx: Transaction,
  sellerOrder: SellerOrderRow,
  row: ReturnRow,
): Promise<boolean> {
  const { lines } = refundableOf(await readRefundBasis(tx, sellerOrder));
  if (row.lines.some(({ itemId }) => quantityOf(lines, itemId) > 0)) return false;
  await saveStep(deps, tx, sellerOrder, row, { ...AUTOMATIC, status: 'refunded' });
  return true;
}
