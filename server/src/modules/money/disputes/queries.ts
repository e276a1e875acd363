import type { Dispute, DisputesQuery, Page } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { and, desc, eq, exists, inArray, not, type SQL } from 'drizzle-orm';
import { foundRow, type Queryable } from '../../../infra/db/database';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import type { Deps } from '../../../infra/deps';
import { findItems, isVisibleTo, orders, payments, sellerOrders, type Staff } from '../../orders';
import { sellers, shopName } from '../../people';
import { toBurden } from '../transfers/clawback-rules';
import type { Case } from './case';
import { prefillEvidence } from './evidence';
import { disputes, disputeShares, type StoredFile } from './tables';
import { describeReason } from './words';

export async function getCase(deps: Deps, reader: Staff, id: string): Promise<Case> {
  return foundRow(
    await selectCases(deps, and(eq(disputes.id, id), concerns(deps.db, reader)), 1),
    'dispute',
  );
}

export async function listDisputes(
  deps: Deps,
  reader: Staff,
  query: DisputesQuery,
): Promise<Page<Dispute>> {
  const { status, sellerOrderId, limit } = query;
  const where = and(
    concerns(deps.db, reader, sellerOrderId),
    status && eq(disputes.status, status),
    olderThanCursor(disputes.id, query),
  );
  const cases = await selectCases(deps, where, limit + 1);
  return toPage(
    cases.map((one) => toDispute(one, reader, deps.currency)),
    query,
    ({ id }) => id,
  );
}

export function isFor(reader: Staff, { sellerId }: Pick<StoredFile, 'sellerId'>): boolean {
  return reader === 'owner' || reader.sellerId === sellerId;
}

/** One response covers the whole charge, so a shop can respond only if no other shop shares it. */
export function mayAnswer({ sellerOrders: sellerOrderRows }: Case, reader: Staff): boolean {
  return sellerOrderRows.every(({ sellerOrder }) => isFor(reader, sellerOrder));
}

export function toDispute(found: Case, reader: Staff, currency: string): Dispute {
  const { row, order, sellerOrders: sellerOrderRows, shares } = found;
  return {
    id: row.id,
    orderNumber: order.number,
    buyer: { name: order.buyerName, email: order.email },
    kind: row.kind,
    status: row.status,
    reason: describeReason(row.reason),
    amount: row.amount,
    currency,
    dueBy: row.dueBy?.toISOString() ?? null,
    parts: sellerOrderRows
      .filter(({ sellerOrder }) => isFor(reader, sellerOrder))
      .map(({ sellerOrder: { id }, shop, evidence }) => {
        const of = (field: 'amount' | 'commission' | 'platformFunded'): number =>
          sum(
            shares.filter(({ sellerOrderId }) => sellerOrderId === id).map((share) => share[field]),
          );
        const burden = toBurden({
          amount: of('amount'),
          commission: of('commission'),
          platformFunded: of('platformFunded'),
        });
        return { sellerOrderId: id, shop, burden, evidence, isEvidenceSaved: id in row.evidence };
      }),
    files: row.files.filter((file) => isFor(reader, file)).map(({ sellerId, ...file }) => file),
    canAnswer: row.status === 'needs_response' && mayAnswer(found, reader),
    submittedAt: row.submittedAt?.toISOString() ?? null,
    createdAt: row.createdAt.toISOString(),
  };
}

function concerns(db: Queryable, reader: Staff, sellerOrderId?: string): SQL {
  const isThatOne = sellerOrderId ? eq(sellerOrders.id, sellerOrderId) : undefined;
  return exists(
    db
      .select()
      .from(sellerOrders)
      .where(and(eq(sellerOrders.paymentId, disputes.paymentId), isVisibleTo(reader), isThatOne)),
  );
}

async function selectCases(
  { db, currency }: Deps,
  where: SQL | undefined,
  limit: number,
): Promise<Case[]> {
  const found = await db
    .select({ row: disputes, payment: payments, order: orders })
    .from(disputes)
    .innerJoin(payments, eq(payments.id, disputes.paymentId))
    .innerJoin(orders, eq(orders.id, payments.orderId))
    .where(where)
    .orderBy(desc(disputes.id))
    .limit(limit);
  const sellerOrderRows = await db
    .select({ sellerOrder: sellerOrders, shop: shopName })
    .from(sellerOrders)
    .innerJoin(sellers, eq(sellers.id, sellerOrders.sellerId))
    .where(
      inArray(
        sellerOrders.paymentId,
        found.map(({ payment }) => payment.id),
      ),
    )
    .orderBy(sellerOrders.id);
  const items = await findItems(
    db,
    sellerOrderRows.map(({ sellerOrder }) => sellerOrder.id),
  );
  const shares = await db
    .select()
    .from(disputeShares)
    .where(
      and(
        inArray(
          disputeShares.disputeId,
          found.map(({ row }) => row.id),
        ),
        not(disputeShares.isGivenBack),
      ),
    );

  return found.map(({ row, payment, order }) => ({
    row,
    payment,
    order,
    shares: shares.filter(({ disputeId }) => disputeId === row.id),
    sellerOrders: sellerOrderRows
      .filter(({ sellerOrder }) => sellerOrder.paymentId === payment.id)
      .map(({ sellerOrder, shop }) => {
        const sold = { sellerOrder, shop, items: items.get(sellerOrder.id) ?? [] };
        return {
          ...sold,
          evidence: row.evidence[sellerOrder.id] ?? prefillEvidence(order, sold, currency),
        };
      }),
  }));
}
