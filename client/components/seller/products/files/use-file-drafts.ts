import type { FieldError, Product, ProductFile, Variant } from '@markethall/shared';
import { MAX_DIGITAL_FILES } from '@markethall/shared/constants';
import { useState } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { callApi, createOnce } from '@/lib/api/browser';
import { translate } from '@/lib/i18n/translate';
import { uploadFailure } from '../upload-failure';
import type { Grid } from '../variants/grid';

/** A stored file, or one that is uploaded when the product is saved. */
export interface FileDraft extends Omit<ProductFile, 'variantId'> {
  /** The row key of the file's variant, or null if it applies to all variants. */
  variantKey: string | null;
  file?: File;
}

export interface Upload {
  draft: FileDraft;
  share: number;
}

export interface FileDrafts {
  drafts: FileDraft[];
  upload: Upload | null;
  change: (drafts: FileDraft[]) => void;
  findErrors: (grid: Grid) => FieldError[];
  save: (product: Product, variantsByKey: Map<string, Variant>) => Promise<void>;
}

export function useFileDrafts(product?: Product): FileDrafts {
  const shop = useShopParams();
  const [drafts, setDrafts] = useState<FileDraft[]>(
    () =>
      product?.files.map(({ variantId, ...file }) => ({ ...file, variantKey: variantId })) ?? [],
  );
  const [removedIds, setRemovedIds] = useState<string[]>([]);
  const [upload, setUpload] = useState<Upload | null>(null);

  function change(next: FileDraft[]): void {
    const gone = drafts.filter(({ id }) => !next.some((kept) => kept.id === id));
    setRemovedIds([...removedIds, ...gone.map(({ id }) => id)]);
    setDrafts(next);
  }

  function findErrors({ variants }: Grid): FieldError[] {
    const orphan = drafts.find(
      ({ file, variantKey }) =>
        file && variantKey && !variants.some(({ key }) => key === variantKey),
    );
    if (!orphan) return [];
    return [
      { path: 'files', message: translate('products.checks.variantGone', { name: orphan.name }) },
    ];
  }

  async function send(productId: string, draft: FileDraft, variant?: Variant): Promise<void> {
    const { file, variantKey } = draft;
    if (!file) return;
    setUpload({ draft, share: 0 });
    try {
      const response = await createOnce('POST /sellers/:sellerId/products/:productId/files', {
        params: { ...shop, productId },
        body: variant ? { variantId: variant.id } : {},
        file,
        onProgress: (share) => setUpload({ draft, share }),
      });
      const added = response.files.at(-1);
      if (added)
        setDrafts((all) =>
          all.map((one) => (one.id === draft.id ? { ...added, variantKey } : one)),
        );
    } catch (error) {
      throw uploadFailure('files', file, error);
    } finally {
      setUpload(null);
    }
  }

  async function save(saved: Product, variantsByKey: Map<string, Variant>): Promise<void> {
    const removed = saved.files.filter(({ id }) => removedIds.includes(id));
    async function remove(files: ProductFile[]): Promise<void> {
      for (const { id: productFileId } of files) {
        await callApi('DELETE /sellers/:sellerId/products/:productId/files/:productFileId', {
          params: { ...shop, productId: saved.id, productFileId },
        });
      }
    }

    // Delete old files after uploading the new ones, so buyers always have a file, unless the file
    // limit requires room first.
    const excess = Math.max(0, drafts.length + removed.length - MAX_DIGITAL_FILES);
    await remove(removed.slice(0, excess));
    for (const draft of drafts)
      await send(saved.id, draft, variantsByKey.get(draft.variantKey ?? ''));
    await remove(removed.slice(excess));
  }

  return { drafts, upload, change, findErrors, save };
}
