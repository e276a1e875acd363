import type {
  DeliveriesQuery,
  Page,
  PageQuery,
  WebhookDelivery,
  WebhookEndpoint,
  WebhookEventType,
} from '@markethall/shared';
import { and, desc, eq, getTableColumns, isNull, type SQL } from 'drizzle-orm';
import { foundRow, type Queryable } from '../../../infra/db/database';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import type { Deps } from '../../../infra/deps';
import { isOverlapping } from './secrets';
import { type DeliveryRow, type EndpointRow, webhookDeliveries, webhookEndpoints } from './tables';

export interface EndpointPath {
  /** Undefined on /admin routes. */
  sellerId?: string;
  endpointId: string;
}

export function isEndpointOf(sellerId: string | undefined): SQL {
  return sellerId ? eq(webhookEndpoints.sellerId, sellerId) : isNull(webhookEndpoints.sellerId);
}

export function isEndpointAt({ sellerId, endpointId }: EndpointPath): SQL | undefined {
  return and(eq(webhookEndpoints.id, endpointId), isEndpointOf(sellerId));
}

export async function getEndpoint(db: Queryable, path: EndpointPath): Promise<EndpointRow> {
  const rows = await db.select().from(webhookEndpoints).where(isEndpointAt(path));
  return foundRow(rows, 'webhookEndpoint');
}

export async function listEndpoints(
  deps: Deps,
  sellerId: string | undefined,
  query: PageQuery,
): Promise<Page<WebhookEndpoint>> {
  const rows = await deps.db
    .select()
    .from(webhookEndpoints)
    .where(and(isEndpointOf(sellerId), olderThanCursor(webhookEndpoints.id, query)))
    .orderBy(desc(webhookEndpoints.id))
    .limit(query.limit + 1);
  return toPage(
    rows.map((row) => toEndpoint(deps, row)),
    query,
    ({ id }) => id,
  );
}

export async function getDelivery(
  db: Queryable,
  endpoint: EndpointRow,
  deliveryId: string,
): Promise<DeliveryRow> {
  const { id, endpointId } = webhookDeliveries;
  const isWanted = and(eq(id, deliveryId), eq(endpointId, endpoint.id));
  return foundRow(await db.select().from(webhookDeliveries).where(isWanted), 'webhookDelivery');
}

export async function listDeliveries(
  db: Queryable,
  endpoint: EndpointRow,
  query: DeliveriesQuery,
): Promise<Page<WebhookDelivery>> {
  const { body, ...columns } = getTableColumns(webhookDeliveries);
  const rows = await db
    .select(columns)
    .from(webhookDeliveries)
    .where(
      and(
        eq(columns.endpointId, endpoint.id),
        query.status && eq(columns.status, query.status),
        olderThanCursor(columns.id, query),
      ),
    )
    .orderBy(desc(columns.id))
    .limit(query.limit + 1);
  return toPage(rows.map(toDelivery), query, ({ id }) => id);
}

export async function listLoggedTypes(
  db: Queryable,
  { id }: EndpointRow,
): Promise<WebhookEventType[]> {
  const rows = await db
    .selectDistinct({ type: webhookDeliveries.type })
    .from(webhookDeliveries)
    .where(eq(webhookDeliveries.endpointId, id));
  return rows.map(({ type }) => type);
}

export function toEndpoint({ now }: Deps, row: EndpointRow): WebhookEndpoint {
  const { id, url, events, isEnabled } = row;
  const overlapEnd = isOverlapping(row, now()) ? row.previousSecretExpiresAt : null;
  return {
    id,
    url,
    events,
    isEnabled,
    failingSince: row.failingSince?.toISOString() ?? null,
    previousSecretExpiresAt: overlapEnd?.toISOString() ?? null,
    createdAt: row.createdAt.toISOString(),
  };
}

export function toDelivery(row: Omit<DeliveryRow, 'body'>): WebhookDelivery {
  const { id, type, status, attempts } = row;
  return {
    id,
    type,
    status,
    attempts,
    nextAttemptAt: row.nextAttemptAt?.toISOString() ?? null,
    createdAt: row.createdAt.toISOString(),
  };
}
