import { z } from 'zod';
import { editFields } from './edits';
import { text } from './fields';
import { FulfilmentStatus, SellerOrder, TeamOrder } from './orders';
import { phrase } from './phrases';
import type { RouteTable } from './route';

export const FulfilmentStep = z.strictObject({
  /** The new status. Send `shipped` again to correct the tracking details. */
  status: FulfilmentStatus.exclude(['unfulfilled', 'cancelled']),
  carrier: text(60).optional(),
  trackingNumber: text(100).optional(),
  trackingUrl: text(500)
    .pipe(z.url({ protocol: /^https?$/, ...phrase('webAddress') }))
    .optional(),
  ...editFields,
});
export type FulfilmentStep = z.infer<typeof FulfilmentStep>;

export const fulfilmentApi = {
  'POST /sellers/:sellerId/orders/:sellerOrderId/fulfilment': {
    summary: "Update an order's fulfilment",
    description: 'Marks the order as shipped, ready for pickup or delivered.',
    access: 'shop-member',
    role: 'fulfilment',
    audit: { kind: 'orders', label: 'orderFulfilled' },
    body: FulfilmentStep,
    response: TeamOrder,
  },
  'POST /sellers/:sellerId/orders/:sellerOrderId/mark-paid': {
    summary: 'Mark an order as paid',
    description:
      'Records an offline payment, made on pickup or by bank transfer. The shop then owes the commission on it.',
    access: 'shop-member',
    audit: { kind: 'money', label: 'orderMarkedPaid' },
    response: SellerOrder,
  },
  'POST /sellers/:sellerId/orders/:sellerOrderId/cancel': {
    summary: 'Cancel an order awaiting offline payment',
    access: 'shop-member',
    audit: { kind: 'orders', label: 'orderCancelled' },
    response: SellerOrder,
  },
} satisfies RouteTable;
