import type { ApiKey, ApiKeysQuery, Page } from '@markethall/shared';
import { and, desc, eq, isNotNull, isNull, type SQL } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import { type ApiKeyRow, apiKeys } from './tables';

/** Matches a shop's keys, or the marketplace's if `sellerId` is null. */
export function isKeyOf(sellerId: string | null): SQL {
  return sellerId ? eq(apiKeys.sellerId, sellerId) : isNull(apiKeys.sellerId);
}

export async function listKeys(
  db: Queryable,
  sellerId: string | null,
  query: ApiKeysQuery,
): Promise<Page<ApiKey>> {
  const hasStatus = query.status === 'active' ? isNull : isNotNull;
  const rows = await db
    .select()
    .from(apiKeys)
    .where(
      and(
        isKeyOf(sellerId),
        query.status && hasStatus(apiKeys.revokedAt),
        olderThanCursor(apiKeys.id, query),
      ),
    )
    .orderBy(desc(apiKeys.id))
    .limit(query.limit + 1);
  return toPage(rows.map(toApiKey), query, ({ id }) => id);
}

export function toApiKey(row: ApiKeyRow): ApiKey {
  const { id, kind, name, token, scopes, origins } = row;
  return {
    id,
    kind,
    name,
    token,
    scopes,
    origins,
    lastUsedAt: row.lastUsedAt?.toISOString() ?? null,
    revokedAt: row.revokedAt?.toISOString() ?? null,
    createdAt: row.createdAt.toISOString(),
  };
}
