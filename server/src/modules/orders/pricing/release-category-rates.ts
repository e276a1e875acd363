import { isAnyOf } from '../../../infra/db/bulk';
import type { Transaction } from '../../../infra/db/database';
import { newId } from '../../../infra/ids';
import type { CategoryRow } from '../../catalogue';
import { commissionRates } from './tables';

/**
 * Deletes the commission rates of categories that are being removed. Each surviving subcategory
 * (`orphans`, with their old lineage) gets the rate it inherited from them as its own.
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
  const percents = new Map(removed.map(({ categoryId, percent }) => [categoryId, percent]));
  const kept = orphans.flatMap(({ id, lineage }) => {
    const nearest = lineage.flatMap((above) => percents.get(above) ?? []).at(-1);
    return nearest === undefined ? [] : { id: newId('rate'), categoryId: id, percent: nearest };
  });
  if (kept.length > 0) await tx.insert(commissionRates).values(kept).onConflictDoNothing();
}
