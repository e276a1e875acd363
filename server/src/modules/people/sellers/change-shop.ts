import type { SellerChange } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { mergeEdit } from '../../../infra/edits/merge-edit';
import { publish } from '../../../infra/events/publish';
import { ensureAccount } from './create-account';
import { lockSeller } from './lock-seller';
import { getSeller } from './queries';
import { type SellerRow, sellers } from './tables';

/** Renaming a shop keeps its slug, so that links keep working. */
export async function changeShop(
  deps: Deps,
  sellerId: string,
  edit: SellerChange,
): Promise<SellerRow> {
  const seller = await getSeller(deps.db, sellerId);
  // Create the account first: a retry of that request must send the same name as the original.
  // A request that Stripe refused is not retried under its key.
  if (edit.name !== undefined && edit.name !== seller.name && !seller.blocker)
    await ensureAccount(deps, seller);

  return deps.db.transaction(async (tx) => {
    const current = await lockSeller(tx, sellerId);
    const { name = current.name, ...change } = mergeEdit(edit, current);
    if (name !== current.name)
      await publish(deps, tx, { type: 'seller.renamed', data: { sellerId } });
    return onlyRow(
      await tx
        .update(sellers)
        .set({ ...change, name })
        .where(eq(sellers.id, sellerId))
        .returning(),
    );
  });
}
