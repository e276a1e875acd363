import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { readSettings } from '../../core';
import { announce } from '../../people';
import { approvalAfter } from '../products/approval-after';
import type { WholeProduct } from '../products/lock-products';
import { newsOfEdits } from '../products/product-events';
import { type ProductRow, products } from '../products/tables';

/** Writes a locked product's pictures or files, which nothing else of it depends on but its approval. */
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
  await announce(deps, tx, newsOfEdits([edit]));
}
