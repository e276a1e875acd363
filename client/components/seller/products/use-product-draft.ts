import type { NewProduct, Product, Variant } from '@markethall/shared';
import { useState } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { useSite } from '@/components/ui/site/site-context';
import { callApi, createOnce } from '@/lib/api/browser';
import { invalidFields } from '@/lib/api/errors';
import { useFormat } from '@/lib/i18n/format';
import { translate } from '@/lib/i18n/translate';
import { type FileDrafts, useFileDrafts } from './files/use-file-drafts';
import { type ImageDrafts, useImageDrafts } from './images/use-image-drafts';
import { type Grid, gridOf } from './variants/grid';
import { gridAfterSave } from './variants/grid-after-save';
import { parseGrid } from './variants/parse-grid';

/** The values of the form's own fields. The low-stock threshold is still raw text. */
type Details = Omit<NewProduct, 'variants' | 'lowStockAt'> & { lowStockAt: string };

export interface ProductDraft {
  grid: Grid;
  setGrid: (grid: Grid) => void;
  images: ImageDrafts;
  files: FileDrafts;
  save: (details: Details) => Promise<void>;
}

/** Saving takes several requests. Each success is recorded, so a retry does not repeat it. */
export function useProductDraft(product?: Product): ProductDraft {
  const { currency } = useSite().marketplace;
  const { conventions } = useFormat();
  const shop = useShopParams();
  const [productId, setProductId] = useState(product?.id);
  const [grid, setGrid] = useState(() => gridOf(product, currency, conventions));
  const images = useImageDrafts(product);
  const files = useFileDrafts(product);

  async function save({ lowStockAt, ...details }: Details): Promise<void> {
    const { errors, ...pricing } = parseGrid(grid, currency, conventions);
    if (details.title.trim() === '')
      errors.push({ path: 'title', message: translate('products.checks.required') });
    if (!/^\d{0,15}$/.test(lowStockAt))
      errors.push({ path: 'lowStockAt', message: translate('products.checks.wholeOrEmpty') });
    errors.push(...files.findErrors(grid));
    if (errors.length > 0) throw invalidFields(errors);

    const body = { ...details, ...pricing, lowStockAt: lowStockAt ? Number(lowStockAt) : null };
    const response = await (productId
      ? callApi('PATCH /sellers/:sellerId/products/:productId', {
          params: { ...shop, productId },
          body,
        })
      : createOnce('POST /sellers/:sellerId/products', { params: shop, body }));
    const stored = new Map<string, Variant>(
      response.variants.map((variant, index) => [grid.variants[index]?.key ?? variant.id, variant]),
    );
    setProductId(response.id);
    setGrid((now) => gridAfterSave(now, stored));

    // Upload files before images: the product may already be on sale, and buyers pay for its files.
    await files.save(response, stored);
    await images.save(response);
  }

  return { grid, setGrid, images, files, save };
}
