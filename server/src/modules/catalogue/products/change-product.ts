import type { Product } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { AppError, invalidFields } from '../../../infra/errors';
import { queueStripeSync } from '../stripe-sync/sync-to-stripe';
import { lockProduct, type WholeProduct } from './lock-products';
import { type Change, mergeProduct, type ProductEdit } from './merge-product';
import { mergeProductEdit } from './merge-product-edit';
import { getOwnProduct, type ProductKey } from './queries';
import { saveProducts } from './save-products';

export async function changeProduct(deps: Deps, key: ProductKey, sent: Change): Promise<Product> {
  await deps.db.transaction(async (tx) => {
    const edit = applyEdit(deps, await lockProduct(tx, key), sent);
    await saveProducts(deps, tx, key.sellerId, [edit]);
    await queueStripeSync(deps, tx, key);
  });
  return getOwnProduct(deps, key);
}

function applyEdit(deps: Deps, stored: WholeProduct, sent: Change): ProductEdit {
  const change = mergeProductEdit(sent, stored);
  try {
    return mergeProduct(deps, stored, change);
  } catch (error) {
    if (!(error instanceof AppError) || !error.errors || !sent.previous) throw error;
    // Other people's changes may have moved a variant, so report its place in the request.
    const asSent = (path: string, index: string): string => {
      const merged = change.variants?.[Number(index)];
      const place = sent.variants?.findIndex(
        (one) => one === merged || (one.id && one.id === merged?.id),
      );
      return place === undefined || place < 0 ? path : `variants.${place}`;
    };
    throw invalidFields(
      error.errors.map(({ path, message }) => ({
        path: path.replace(/^variants\.(\d+)/, asSent),
        message,
      })),
    );
  }
}
