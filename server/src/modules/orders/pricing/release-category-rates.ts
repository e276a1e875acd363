import { sql } from 'drizzle-orm';
import { isAnyOf } from '../../../infra/db/bulk';
import type { Transaction } from '../../../infra/db/database';
import { newId } from '../../../infra/ids';
import type { CategoryRow } from '../../catalogue';
import { overlay } from './commission-terms';
import { commissionRates } from './tables';

/**
 * Deletes the commission rates of categories that are being removed. Each surviving subcategory
 * (`orphans`, with their old lineage) gets the terms it inherited from them as its own.
 */
export async function releaseCategoryRates(
  tx: Transaction,
  goneIds: string[],
  orphans: CategoryRow[],
): Promise<void> {
  const removed = await tx
    .delete(commissionRates)
    .where(isAnyOf(commissionRates.categoryId, goneIds))
    .returning();
  const rates = new Map(removed.map((rate) => [rate.categoryId, rate]));
  const kept = orphans.flatMap(({ id, lineage }) => {
    const inherited = overlay(lineage.flatMap((above) => rates.get(above) ?? []));
    return inherited ? { id: newId('rate'), categoryId: id, ...inherited } : [];
  });
  if (kept.length === 0) return;

  await tx
    .insert(commissionRates)
    .values(kept)
    .onConflictDoUpdate({
      target: commissionRates.categoryId,
      set: {
        fixed: sql`coalesce(${commissionRates.fixed}, excluded.fixed)`,
        minimum: sql`coalesce(${commissionRates.minimum}, excluded.minimum)`,
      },
    });
}
