import type { Freeze, Hold, HoldsQuery, Page, Protection } from '@markethall/shared';
import { and, eq } from 'drizzle-orm';
import { isAnyOf } from '../../../infra/db/bulk';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import type { Deps } from '../../../infra/deps';
import { notFound } from '../../../infra/errors';
import { holds } from '../../money';
import type { Staff } from '../../orders';
import {
  findProtectedOrder,
  holdStatus,
  isExpiring,
  isFrozen,
  isHeld,
  type ProtectedOrder,
  selectProtectedOrders,
} from './protected-orders';
import { openCaseOf, scheduleOf } from './schedule';
import type { FreezeRow } from './tables';

const FLAGS = { frozen: and(isHeld, isFrozen), expiring: and(isHeld, isExpiring) };

export async function listHolds(
  { db, now }: Deps,
  viewer: Staff,
  query: HoldsQuery,
): Promise<Page<Hold>> {
  const { status, flag, sellerOrderIds, limit } = query;
  const sellerId = viewer === 'owner' ? query.shopId : viewer.sellerId;
  const where = and(
    sellerId ? eq(holds.sellerId, sellerId) : undefined,
    status && (status === 'held' ? isHeld : eq(holdStatus, status)),
    flag && FLAGS[flag],
    sellerOrderIds ? isAnyOf(holds.id, sellerOrderIds.split(',')) : undefined,
    olderThanCursor(holds.id, query),
  );
  const found = await selectProtectedOrders(db, where, limit + 1);
  return toPage(
    found.map((order) => toHold(order, now())),
    query,
    ({ sellerOrderId }) => sellerOrderId,
  );
}

export async function findHold({ db, now }: Deps, sellerOrderId: string): Promise<Hold | null> {
  const order = await findProtectedOrder(db, sellerOrderId);
  return order ? toHold(order, now()) : null;
}

export async function getHold(deps: Deps, sellerOrderId: string): Promise<Hold> {
  const hold = await findHold(deps, sellerOrderId);
  if (!hold) throw notFound('order');
  return hold;
}

/** What the buyer may know of a hold. */
export async function findProtection(
  deps: Deps,
  sellerOrderId: string,
): Promise<Protection | null> {
  const hold = await findHold(deps, sellerOrderId);
  if (!hold || hold.status === 'refunded') return null;
  const { status, releaseAt, releaseAfterDays, cancelAt, releasedAt } = hold;
  return { isHeld: status === 'held', releaseAt, releaseAfterDays, cancelAt, releasedAt };
}

export function toFreeze(row: FreezeRow | null): Freeze | null {
  return row && { reason: row.reason, createdAt: row.createdAt.toISOString() };
}

function toHold(order: ProtectedOrder, now: Date): Hold {
  const { hold, status, orderNumber, shop } = order;
  const schedule = status === 'held' ? scheduleOf(order, now) : null;
  return {
    sellerOrderId: hold.id,
    orderNumber,
    shop,
    status,
    amount: hold.amount,
    currency: hold.currency,
    waitsFor: schedule?.waitsFor ?? null,
    releaseAt: schedule?.releaseAt?.toISOString() ?? null,
    releaseAfterDays: hold.releaseAfterDays,
    cancelAt: schedule?.cancelAt?.toISOString() ?? null,
    expiresAt: schedule?.expiresAt.toISOString() ?? null,
    isExpiring: status === 'held' && hold.expiryWarnedAt !== null,
    freeze: schedule && toFreeze(order.freeze),
    shopFreeze: schedule && toFreeze(order.shopFreeze),
    canRelease: status === 'held' && openCaseOf(order) === null,
    createdAt: hold.createdAt.toISOString(),
    releasedAt: hold.releasedAt?.toISOString() ?? null,
  };
}
