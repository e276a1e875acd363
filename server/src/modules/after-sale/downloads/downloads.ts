import type { Download, DownloadStatus, OrderDownload, OwnedDownload } from '@markethall/shared';
import { eq, sql } from 'drizzle-orm';
import { isAnyOf } from '../../../infra/db/bulk';
import type { Deps } from '../../../infra/deps';
import { AppError, notFound } from '../../../infra/errors';
import { after, MINUTE } from '../../../infra/time';
import { type MessageKey, say } from '../../../infra/words';
import { keyOfFile } from '../../catalogue';
import { orderItems, orders, sellerOrders } from '../../orders';
import { findEntitlements } from './entitlements';
import { readTicket, writeTicket } from './ticket';

const LINK_LIFE_MS = 15 * MINUTE;

const REFUSALS: Record<Exclude<DownloadStatus, 'ready'>, MessageKey> = {
  unpaid: 'downloads.unpaid',
  refunded: 'downloads.refunded',
  dispute_lost: 'downloads.chargedBack',
  subscription_ended: 'downloads.subscriptionEnded',
};

export async function listDownloads(deps: Deps, orderId: string): Promise<OrderDownload[]> {
  const expiresAt = after(deps.now(), LINK_LIFE_MS);
  const entitlements = await findEntitlements(deps, eq(sellerOrders.orderId, orderId));
  return entitlements.map(({ item, file: { id: fileId, name, size }, status }) => {
    const ticket = writeTicket(deps, { itemId: item.id, fileId, expiresAt });
    const link = {
      url: `${deps.publicUrl}/api/v1/downloads/${ticket}`,
      expiresAt: expiresAt.toISOString(),
    };
    const { id: itemId, sellerOrderId } = item;
    return {
      sellerOrderId,
      itemId,
      fileId,
      name,
      size,
      status,
      link: status === 'ready' ? link : null,
    };
  });
}

export async function listOwnedDownloads(deps: Deps, buyerId: string): Promise<OwnedDownload[]> {
  const entitlements = await findEntitlements(
    deps,
    sql`${orders.buyerId} = ${buyerId} and not ${orderItems.isPhysical} and ${orderItems.interval} is null`,
  );
  const itemIds = entitlements
    .filter(({ status }) => status === 'ready')
    .map(({ item }) => item.id);
  return deps.db
    .select({ variantId: orderItems.variantId, orderId: sellerOrders.orderId })
    .from(orderItems)
    .innerJoin(sellerOrders, eq(sellerOrders.id, orderItems.sellerOrderId))
    .where(isAnyOf(orderItems.id, itemIds))
    .orderBy(orderItems.id);
}

/** Checks the entitlement again, so that a refund also disables links already issued. */
export async function openDownload(deps: Deps, ticket: string): Promise<Download> {
  const { itemId, fileId } = readTicket(deps, ticket);
  const entitlements = await findEntitlements(deps, eq(orderItems.id, itemId));
  const found = entitlements.find(({ file }) => file.id === fileId);
  if (!found) throw notFound('download');

  const { file, status } = found;
  if (status !== 'ready') throw new AppError('download_withdrawn', say(REFUSALS[status]));
  const content = await deps.storage.open(keyOfFile(file));
  if (!content) throw notFound('download');
  return { filename: file.name, size: file.size, content };
}
