// Pricing, tax, coupons, orders and the cart.
import type { Feature } from '../../infra/feature';
import { cart } from './cart/feature';
import { coupons } from './coupons/feature';
import { orders } from './orders/feature';
import { pricing } from './pricing/feature';

export const ordersFeatures: Feature[] = [pricing, coupons, orders, cart];

export { copyLines } from './cart/copy-lines';
export { mergeCarts } from './cart/merge-carts';
export { readCart } from './cart/read-cart';
export {
  cartIdOf,
  identifyShopper,
  problemOf,
  readShopperContext,
  type Shopper,
  type ShopperContext,
  stockFor,
} from './cart/shopper';
export { findLines } from './cart/store';
export { removePurchasedFromCart } from './cart/remove-purchased';
export { hasCoupon } from './coupons/coupons';
export { chooseCoupon, redeemCoupon, releaseCoupon } from './coupons/redeem-coupon';
export { getOrder, listBuyerOrders } from './orders/buyer-orders';
export {
  endUnpaid,
  flagFraudWarning,
  markPaid,
  type Receipt,
  requestCancellation,
  savePaymentPage,
  type UnpaidStatus,
} from './orders/change-payment';
export { claimGuestOrders } from './orders/claim-guest-orders';
export {
  cancelSellerOrder,
  type Clawback,
  countClawback,
  listItemRows,
  type LockedPayment,
  lockPayment,
  restockItems,
  sellerOrderOf,
} from './orders/clawbacks';
export { orderEvents } from './orders/events';
export {
  onPaymentAccount,
  findClaimedInvoices,
  findPaymentByCharge,
  findPaymentBySession,
  getPayment,
  listPayments,
} from './orders/find-payments';
export { FREE_SHIPPING } from './orders/free-shipping';
export { canAccessOrder } from './orders/order-access';
export { findOpenItems, type OpenItem } from './orders/open-orders';
export { dueDateOf, isPending, isPaidOrProcessing, advancePayment } from './orders/payment-status';
export { blockDeletionForOrders, sellerOrdersBoughtBy } from './orders/personal-data';
export {
  type NewOrder,
  type NewPayment,
  type NewSellerOrder,
  type PlacedOrder,
  type PlacedPayment,
  placeOrder,
} from './orders/place-order';
export {
  addUpTotals,
  findItems,
  type JoinedSellerOrder,
  sellerOrderColumns,
  toOrderPart,
} from './orders/read-seller-orders';
export {
  getSellerOrder,
  getSellerOrderRow,
  isVisibleTo,
  type Viewer,
  viewerOf,
  type Staff,
} from './orders/seller-orders';
export { hideEarnings } from './orders/hide-earnings';
export { findCommission } from './pricing/commission';
export {
  type Amounts,
  type Basket,
  type Discount,
  type Line,
  type Priced,
  priceOrder,
  subtotalOf,
} from './pricing/price-order';
export { releaseCategoryRates } from './pricing/release-category-rates';
export { deliveryOptions, findShippingRates } from './pricing/shipping-rates';
export { findTaxRates } from './tax/tax-rates';

// For joins and foreign keys. Lint refuses a write from another module.
export { cartLines } from './cart/tables';
export type { CouponRow } from './coupons/tables';
export {
  type OrderItemRow,
  orderItems,
  type OrderRow,
  orders,
  type PaymentRow,
  payments,
  type SellerOrderRow,
  sellerOrders,
} from './orders/tables';
export { commissionRates, type ShippingRateRow } from './pricing/tables';
export type { TaxRateRow } from './tax/tables';
