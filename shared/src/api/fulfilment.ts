import { z } from 'zod';
import { text } from './fields';
import { FulfilmentStatus, SellerOrder, TeamOrder } from './orders';
import { phrase } from './phrases';
import type { RouteTable } from './route';

export const FulfilmentStep = z.strictObject({
  /** `shipped` may be sent again, to correct the tracking. */
  status: FulfilmentStatus.exclude(['unfulfilled', 'cancelled']),
  carrier: text(60).optional(),
  trackingNumber: text(100).optional(),
  trackingUrl: text(500)
    .pipe(z.url({ protocol: /^https?$/, ...phrase('webAddress') }))
    .optional(),
});
export type FulfilmentStep = z.infer<typeof FulfilmentStep>;

export const fulfilmentApi = {
  'POST /sellers/:sellerId/orders/:sellerOrderId/fulfilment': {
    summary: 'Mark an order as shipped, ready for pickup or delivered',
    access: 'shop-member',
    role: 'fulfilment',
    body: FulfilmentStep,
    response: TeamOrder,
  },
  'POST /sellers/:sellerId/orders/:sellerOrderId/mark-paid': {
    summary: 'Record a payment made on pickup or by bank transfer; its commission becomes a debt',
    access: 'shop-member',
    response: SellerOrder,
  },
  'POST /sellers/:sellerId/orders/:sellerOrderId/cancel': {
    summary: 'Cancel an order whose payment on pickup or by bank transfer has not come',
    access: 'shop-member',
    response: SellerOrder,
  },
} satisfies RouteTable;
