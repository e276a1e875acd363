import type { WebhookAttempt, WebhookDelivery, WebhookEndpoint } from '@markethall/shared';
import { isNotNull } from 'drizzle-orm';
import { boolean, index, integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import { time } from '../../../infra/db/columns';
import { sellers } from '../sellers/tables';

export const webhookEndpoints = pgTable(
  'webhook_endpoints',
  {
    id: text().primaryKey(),
    /** Null for a marketplace endpoint, which receives every shop's events. */
    sellerId: text().references(() => sellers.id, { onDelete: 'cascade' }),
    url: text().notNull(),
    events: text().array().$type<WebhookEndpoint['events']>().notNull(),
    sealedSecret: text().notNull(),
    previousSealedSecret: text(),
    previousSecretExpiresAt: time(),
    isEnabled: boolean().notNull().default(true),
    failingSince: time(),
    /** When the current delivery lease expires. Only the lease's holder sends queued deliveries. */
    busyUntil: time(),
    createdAt: time().notNull(),
  },
  (table) => [index().on(table.sellerId, table.id)],
);

export const webhookDeliveries = pgTable(
  'webhook_deliveries',
  {
    id: text().primaryKey(),
    endpointId: text()
      .notNull()
      .references(() => webhookEndpoints.id, { onDelete: 'cascade' }),
    type: text().$type<WebhookDelivery['type']>().notNull(),
    body: text().notNull(),
    /** Low priority. An import creates thousands of events, which must not delay order events. */
    canWait: boolean().notNull().default(false),
    status: text().$type<WebhookDelivery['status']>().notNull(),
    attempts: jsonb().$type<WebhookAttempt[]>().notNull().default([]),
    /** How many automatic attempts have failed, and when the first one did. */
    failures: integer().notNull().default(0),
    firstFailedAt: time(),
    /** Null unless it is pending. */
    nextAttemptAt: time(),
    createdAt: time().notNull(),
  },
  (table) => [
    index().on(table.endpointId, table.id),
    index().on(table.createdAt),
    index('webhook_deliveries_due')
      .on(table.endpointId, table.canWait, table.nextAttemptAt)
      .where(isNotNull(table.nextAttemptAt)),
  ],
);

export type EndpointRow = typeof webhookEndpoints.$inferSelect;
export type DeliveryRow = typeof webhookDeliveries.$inferSelect;
