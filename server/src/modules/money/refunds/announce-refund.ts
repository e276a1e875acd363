import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { partOf, type Sale } from '../../orders';
import { announce } from '../../people';
import { getRefund, toRefund } from './queries';
import type { RefundRow } from './tables';

export function announceRefund(
  deps: Deps,
  tx: Transaction,
  step: 'created' | 'succeeded' | 'failed',
  { sale, refund }: { sale: Sale; refund: RefundRow },
): Promise<void> {
  return announce(deps, tx, [
    {
      type: `refund.${step}`,
      sellerIds: [partOf(sale, refund.sellerOrderId).sellerId],
      read: async ({ db, currency }) => toRefund(await getRefund(db, refund.id), currency),
    },
  ]);
}
