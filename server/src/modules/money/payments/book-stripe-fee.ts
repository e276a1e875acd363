import type { Queryable } from '../../../infra/db/database';
import type { PaymentRow, SellerOrderRow } from '../../orders';
import { type NewEntry, postEntry } from '../ledger/post-entry';

type Fee = Pick<NewEntry, 'kind' | 'sourceId' | 'stripeId' | 'occurredAt'> & { amount: number };

/** Posts a Stripe fee against the account that received the payment. */
export function bookStripeFee(
  db: Queryable,
  { orderId, flow, currency }: PaymentRow,
  [sellerOrder]: SellerOrderRow[],
  { amount, ...fee }: Fee,
): Promise<void> {
  const lines =
    flow === 'direct'
      ? {
          sellerId: sellerOrder?.sellerId,
          debit: { seller_stripe_fees: amount },
          credit: { seller_balance: amount },
        }
      : { debit: { stripe_fees: amount }, credit: { platform_balance: amount } };
  return postEntry(db, { ...fee, orderId, currency, ...lines });
}
