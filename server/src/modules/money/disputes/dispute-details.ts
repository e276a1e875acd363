import type { Evidence, OrderItem, ShopName } from '@markethall/shared';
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
  /** The fees on its own balance transactions. */
  fee: number;
  shares: ShareRow[];
}
