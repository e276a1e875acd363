import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { readSettings } from '../../core';
import { approvalAfter } from '../products/approval-after';
import { editEvents } from '../products/events';
import type { WholeProduct } from '../products/lock-products';
import { type ProductRow, products } from '../products/tables';

/** Saves a locked product's pictures or files, and updates its approval to match. */
export async function saveMedia(
  deps: Deps,
  tx: Transaction,
  before: WholeProduct,
  media: Pick<ProductRow, 'pictures'> | Pick<ProductRow, 'files'>,
): Promise<void> {
  const { approvesProducts } = await readSettings(tx);
  const edit = { ...before, before, product: { ...before.product, ...media } };
  await tx
    .update(products)
    .set({ ...media, ...approvalAfter(edit, approvesProducts), updatedAt: deps.now() })
    .where(eq(products.id, before.product.id));
  await publish(deps, tx, editEvents([edit]));
}
