import { z } from 'zod';
import { Download, Id, Time } from './fields';
import type { RouteTable } from './route';

/** Whether a buyer may have a file now, or else why not. */
export const DownloadStatus = z.enum([
  'ready',
  'unpaid',
  'refunded',
  'dispute_lost',
  'subscription_ended',
]);
export type DownloadStatus = z.infer<typeof DownloadStatus>;

export const OrderDownload = z.object({
  sellerOrderId: Id,
  itemId: Id,
  fileId: Id,
  name: z.string(),
  /** In bytes. */
  size: z.int(),
  status: DownloadStatus,
  /** Null unless it is ready. Ask again for a fresh one. */
  link: z.object({ url: z.string(), expiresAt: Time }).nullable(),
});
export type OrderDownload = z.infer<typeof OrderDownload>;

export const downloadsApi = {
  'GET /orders/:orderId/downloads': {
    summary: "The files that come with an order's items, with links that last a quarter of an hour",
    access: 'order-holder',
    response: z.object({ data: z.array(OrderDownload) }),
  },
  'GET /downloads/:ticket': {
    summary: 'The file behind a download link',
    access: 'anyone',
    response: Download,
  },
} satisfies RouteTable;
