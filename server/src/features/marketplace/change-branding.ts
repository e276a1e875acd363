import type { LegalSlug } from '@markethall/shared';
import { sql } from 'drizzle-orm';
import { onlyRow, type Database, type Transaction } from '../../infra/db/database';
import { marketplaceSettings, type StoredLogo } from './tables';

/** Answers the logo that it took the place of. */
export function replaceLogo(db: Database, logo: StoredLogo | null): Promise<StoredLogo | null> {
  return db.transaction(async (tx) => {
    const before = onlyRow(await tx.select().from(marketplaceSettings).for('update'));
    await tx.update(marketplaceSettings).set({ logo });
    return before.logo;
  });
}

export async function setLegalLink(
  tx: Transaction,
  slug: LegalSlug,
  isLinked: boolean,
): Promise<void> {
  const others = sql`array_remove(${marketplaceSettings.legalPages}, ${slug})`;
  const legalPages = isLinked ? sql`array_append(${others}, ${slug})` : others;
  await tx.update(marketplaceSettings).set({ legalPages });
}
