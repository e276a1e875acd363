import type { Page, Transfer, TransfersQuery } from '@markethall/shared';
import { and, desc, eq, inArray, type SQL } from 'drizzle-orm';
import { foundRow } from '../../../infra/db/database';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import type { Deps } from '../../../infra/deps';
import { sayStored } from '../../../infra/stored-words';
import { say } from '../../../infra/words';
import { orders, type Staff } from '../../orders';
import { sellers, shopName } from '../../people';
import { transfers } from './tables';

export async function getTransfer(deps: Deps, id: string): Promise<Transfer> {
  return foundRow(await selectTransfers(deps, eq(transfers.id, id), 1), 'transfer');
}

export async function listTransfers(
  deps: Deps,
  viewer: Staff,
  query: TransfersQuery,
): Promise<Page<Transfer>> {
  const where = and(
    viewer === 'owner' ? undefined : eq(transfers.sellerId, viewer.sellerId),
    query.status && eq(transfers.status, query.status),
    olderThanCursor(transfers.id, query),
  );
  const found = await selectTransfers(deps, where, query.limit + 1);
  return toPage(viewer === 'owner' ? found : found.map(withoutStripeError), query, ({ id }) => id);
}

/** Stripe's error messages are meant for the platform, and may reveal its balance. */
function withoutStripeError(transfer: Transfer): Transfer {
  return {
    ...transfer,
    failure: transfer.failure && say('settlement.notSentYet'),
  };
}

async function selectTransfers(
  { db }: Deps,
  where: SQL | undefined,
  limit: number,
): Promise<Transfer[]> {
  const rows = await db
    .select({ transfer: transfers, shop: shopName, orderNumber: orders.number })
    .from(transfers)
    .innerJoin(sellers, eq(sellers.id, transfers.sellerId))
    .innerJoin(orders, eq(orders.id, transfers.orderId))
    .where(and(inArray(transfers.status, ['owed', 'sent']), where))
    .orderBy(desc(transfers.id))
    .limit(limit);
  return rows.map(({ transfer, shop, orderNumber }) => ({
    id: transfer.id,
    kind: transfer.kind,
    shop,
    sellerOrderId: transfer.sellerOrderId,
    orderNumber,
    amount: transfer.amount,
    currency: transfer.currency,
    source: transfer.sourceChargeId || transfer.reversesId ? 'payment' : 'balance',
    status: transfer.sentAt ? 'sent' : 'owed',
    failure: transfer.failure && sayStored(transfer.failure),
    createdAt: transfer.createdAt.toISOString(),
    sentAt: transfer.sentAt?.toISOString() ?? null,
  }));
}
