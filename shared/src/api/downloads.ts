import { z } from 'zod';
import { Download, Id, Time } from './fields';
import type { RouteTable } from './route';

/** `ready` if the buyer can download the file, or else the reason they cannot. */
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
  /** The file size in bytes. */
  size: z.int(),
  status: DownloadStatus,
  /**
   * A temporary download link, or null unless `status` is `ready`. Repeat the request to get a new
   * link.
   */
  link: z.object({ url: z.string(), expiresAt: Time }).nullable(),
});
export type OrderDownload = z.infer<typeof OrderDownload>;

export const OwnedDownload = z.object({ variantId: Id, orderId: Id });
export type OwnedDownload = z.infer<typeof OwnedDownload>;

export const downloadsApi = {
  'GET /me/downloads': {
    summary: 'List the downloads that you own',
    description: 'Returns each one-time digital purchase whose files you can still download.',
    access: 'signed-in',
    response: z.object({ data: z.array(OwnedDownload) }),
  },
  'GET /orders/:orderId/downloads': {
    summary: "List an order's downloads",
    description: 'Each download link is valid for 15 minutes.',
    access: 'order-holder',
    response: z.object({ data: z.array(OrderDownload) }),
  },
  'GET /downloads/:ticket': {
    summary: 'Download a purchased file',
    access: 'anyone',
    response: Download,
  },
} satisfies RouteTable;
