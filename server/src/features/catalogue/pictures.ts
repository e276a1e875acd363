import { MAX_IMAGES, type Product } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { Deps } from '../../infra/deps';
import { invalidField, notFound } from '../../infra/errors';
import { removePicture, storePicture, type StoredPicture } from '../../infra/storage/pictures';
import { getOwnProduct, lockProduct, type ProductKey } from './queries';
import { queueStripeSync } from './sync-to-stripe';
import { products } from './tables';

export async function addProductPicture(
  deps: Deps,
  key: ProductKey,
  { file, alt }: { file: Buffer; alt?: string },
): Promise<Product> {
  const { title } = await getOwnProduct(deps, key);
  const picture = await storePicture(deps.storage, file, alt || title);
  try {
    await changePictures(deps, key, (pictures) => {
      if (pictures.length >= MAX_IMAGES) {
        throw invalidField(
          'file',
          `A product has at most ${MAX_IMAGES} pictures. Remove one first.`,
        );
      }
      return [...pictures, picture];
    });
  } catch (error) {
    await removePicture(deps.storage, picture);
    throw error;
  }
  return getOwnProduct(deps, key);
}

export async function removeProductPicture(
  deps: Deps,
  key: ProductKey,
  imageId: string,
): Promise<Product> {
  const before = await changePictures(deps, key, (all) => all.filter(({ id }) => id !== imageId));
  const picture = before.find(({ id }) => id === imageId);
  if (!picture) throw notFound('picture');
  await removePicture(deps.storage, picture);
  return getOwnProduct(deps, key);
}

/** Answers the pictures as they were before. */
function changePictures(
  deps: Deps,
  key: ProductKey,
  change: (pictures: StoredPicture[]) => StoredPicture[],
): Promise<StoredPicture[]> {
  return deps.db.transaction(async (tx) => {
    const { id, pictures } = await lockProduct(tx, key);
    await tx
      .update(products)
      .set({ pictures: change(pictures) })
      .where(eq(products.id, id));
    await queueStripeSync(deps, tx, key);
    return pictures;
  });
}
