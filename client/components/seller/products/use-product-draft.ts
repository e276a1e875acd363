import type { NewProduct, Product } from '@markethall/shared';
import { useState } from 'react';
import { useSite } from '@/components/site/site-context';
import type { PictureDraft } from '@/components/ui/picture-picker';
import { callApi, createOnce } from '@/lib/api/browser';
import { invalidFields, messageOf } from '@/lib/api/errors';
import { useShopParams } from '../shop-context';
import { blankDraft, draftOf, parseVariants, type VariantDraft } from './variant-draft';

export interface ProductDraft {
  variants: VariantDraft[];
  setVariants: (variants: VariantDraft[]) => void;
  pictures: PictureDraft[];
  setPictures: (pictures: PictureDraft[]) => void;
  save: (details: Omit<NewProduct, 'variants'>) => Promise<void>;
}

/** Saving takes several requests. Each is noted as it succeeds, so a second try repeats none. */
export function useProductDraft(product?: Product): ProductDraft {
  const { currency } = useSite().marketplace;
  const shop = useShopParams();
  const draftsOf = (from: Product): VariantDraft[] =>
    from.variants.map((one) => draftOf(one, currency));

  const [saved, setSaved] = useState(product);
  const [variants, setVariants] = useState(product ? draftsOf(product) : [blankDraft('first')]);
  const [pictures, setPictures] = useState<PictureDraft[]>(product?.images ?? []);

  async function save(details: Omit<NewProduct, 'variants'>): Promise<void> {
    const parsed = parseVariants(variants, currency);
    if (details.title.trim() === '')
      parsed.errors.push({ path: 'title', message: 'Fill this in.' });
    if (parsed.errors.length > 0) throw invalidFields(parsed.errors);

    const body = { ...details, variants: parsed.variants };
    const answer = await (saved
      ? callApi('PATCH /sellers/:sellerId/products/:productId', {
          params: { ...shop, productId: saved.id },
          body,
        })
      : createOnce('POST /sellers/:sellerId/products', { params: shop, body }));
    setSaved(answer);
    setVariants(draftsOf(answer));
    await savePictures(answer);
  }

  async function savePictures({ id: productId, images }: Product): Promise<void> {
    const params = { ...shop, productId };
    for (const { id: imageId } of images) {
      if (pictures.some(({ id }) => id === imageId)) continue;
      await callApi('DELETE /sellers/:sellerId/products/:productId/images/:imageId', {
        params: { ...params, imageId },
      });
    }

    for (const { id, file } of pictures) {
      if (!file) continue;
      const answer = await createOnce('POST /sellers/:sellerId/products/:productId/images', {
        params,
        body: {},
        file,
      }).catch((error: unknown) => {
        const message = `The product is saved, but not “${file.name}”. ${messageOf(error)}`;
        throw invalidFields([{ path: 'file', message }]);
      });
      setPictures((all) =>
        all.map((picture) => (picture.id === id && answer.images.at(-1)) || picture),
      );
    }
  }

  return { variants, setVariants, pictures, setPictures, save };
}
