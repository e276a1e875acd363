import type { ApiKey, ApiKeyChange } from '@markethall/shared';
import { and, eq, isNull, type SQL, sql } from 'drizzle-orm';
import { foundRow, onlyRow, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { mergeEdit } from '../../../infra/edits/merge-edit';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { checkPermissions } from './check-permissions';
import { isKeyOf, toApiKey } from './queries';
import { apiKeys } from './tables';

interface KeyPath {
  /** Undefined on /admin routes. */
  sellerId?: string;
  apiKeyId: string;
}

export function changeKey({ db }: Deps, path: KeyPath, edit: ApiKeyChange): Promise<ApiKey> {
  return db.transaction(async (tx) => {
    const key = foundRow(await tx.select().from(apiKeys).where(isAt(path)).for('update'), 'apiKey');
    if (key.revokedAt) throw new AppError('step_not_possible', say('apiKeys.revoked'));
    const change = mergeEdit(edit, key, { sets: ['scopes', 'origins'] });
    const values = { name: change.name ?? key.name, ...checkPermissions(key, change) };
    return toApiKey(onlyRow(await tx.update(apiKeys).set(values).where(isAt(path)).returning()));
  });
}

/** Revoking again keeps the original date. */
export async function revokeKey({ db, now }: Deps, path: KeyPath): Promise<ApiKey> {
  const revokedAt = sql`coalesce(${apiKeys.revokedAt}, ${now()})`;
  const rows = await db.update(apiKeys).set({ revokedAt }).where(isAt(path)).returning();
  return toApiKey(foundRow(rows, 'apiKey'));
}

/** Revokes a user's keys in one shop or in all. Publishable keys stay, as they act for no user. */
export async function revokeSecretKeysBy(
  { now }: Deps,
  tx: Transaction,
  makerId: string,
  sellerId?: string,
): Promise<void> {
  await tx
    .update(apiKeys)
    .set({ revokedAt: now() })
    .where(
      and(
        eq(apiKeys.makerId, makerId),
        eq(apiKeys.kind, 'secret'),
        isNull(apiKeys.revokedAt),
        sellerId ? isKeyOf(sellerId) : undefined,
      ),
    );
}

function isAt({ sellerId, apiKeyId }: KeyPath): SQL | undefined {
  return and(eq(apiKeys.id, apiKeyId), isKeyOf(sellerId ?? null));
}
