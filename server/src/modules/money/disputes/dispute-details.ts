import type { Evidence, LedgerAccount, OrderItem, ShopName } from '@markethall/shared';
import type { OrderRow, PaymentRow, SellerOrderRow } from '../../orders';
import type { DisputeRow, ShareRow } from './tables';

export interface DisputedSellerOrder {
  sellerOrder: SellerOrderRow;
  shop: ShopName;
  items: OrderItem[];
  evidence: Evidence;
}

/** A dispute and all its related records, not yet filtered for the viewer. */
export interface DisputeDetails {
  row: DisputeRow;
  payment: PaymentRow;
  order: OrderRow;
  sellerOrders: DisputedSellerOrder[];
  fees: { account: LedgerAccount; amount: number }[];
  shares: ShareRow[];
}
