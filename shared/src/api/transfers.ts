import { z } from 'zod';
import { Amount, Id, pageOf, PageQuery, Time } from './fields';
import type { RouteTable } from './route';
import { ShopName } from './sellers';

export const TransferStatus = z.enum(['owed', 'sent']);
export type TransferStatus = z.infer<typeof TransferStatus>;

/** Money that moves between the marketplace and a seller. */
export const Transfer = z.object({
  id: Id,
  /** A `reversal` goes back to the marketplace. A `fee_refund` is commission given back. */
  kind: z.enum(['transfer', 'reversal', 'fee_refund']),
  shop: ShopName,
  sellerOrderId: Id,
  orderNumber: z.int(),
  amount: Amount,
  currency: z.string(),
  /** The buyer's payment, or the marketplace's own balance. */
  source: z.enum(['payment', 'balance']),
  status: TransferStatus,
  /** Why the last try failed. It is tried again by itself. */
  failure: z.string().nullable(),
  createdAt: Time,
  sentAt: Time.nullable(),
});
export type Transfer = z.infer<typeof Transfer>;

export const TransfersQuery = PageQuery.extend({ status: TransferStatus.optional() });
export type TransfersQuery = z.infer<typeof TransfersQuery>;

export const transfersApi = {
  'GET /sellers/:sellerId/transfers': {
    summary: 'What the marketplace has sent to the shop, or still owes it, newest first',
    access: 'shop-member',
    query: TransfersQuery,
    response: pageOf(Transfer),
  },
  'GET /admin/transfers': {
    summary: 'Transfers to every shop, newest first',
    access: 'owner',
    query: TransfersQuery,
    response: pageOf(Transfer),
  },
  'POST /admin/transfers/:transferId/retry': {
    summary: 'Try a transfer that is owed now',
    access: 'owner',
    response: Transfer,
  },
} satisfies RouteTable;
