import type { Return } from '@markethall/shared';
import { MAX_RETURN_IMAGES } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import type { SellerOrderActionProps } from '@/components/sales/orders/use-live-order';
import type { OrderAccess } from '@/components/sales/orders/use-live-order';
import { Button } from '@/components/ui/button';
import { FormDialog } from '@/components/ui/form-dialog';
import { type ImageDraft, ImagePicker } from '@/components/ui/image-picker';
import { callApi } from '@/lib/api/browser';

export function uploadImage(
  access: OrderAccess,
  returnId: string,
  { file }: ImageDraft,
): Promise<Return> {
  const params = { ...access.params, returnId };
  return callApi('POST /orders/:orderId/returns/:returnId/images', { ...access, params, file });
}

export type BuyerReturnProps = Pick<SellerOrderActionProps, 'access' | 'reload'> & { of: Return };

/** Adds images to an existing return, for example when the seller asks for one. */
export function AddImages({ of, access, reload }: BuyerReturnProps): ReactNode {
  const t = useTranslations('returns.images');
  const [images, setImages] = useState<ImageDraft[]>([]);
  const room = MAX_RETURN_IMAGES - of.images.length;
  if (room <= 0) return null;

  async function upload(): Promise<void> {
    for (const image of images) {
      await uploadImage(access, of.id, image);
      // Remove each image once uploaded, so that a retry sends only the rest.
      setImages((left) => left.filter(({ id }) => id !== image.id));
    }
  }

  return (
    <FormDialog
      trigger={
        <Button variant="secondary" size="sm">
          {t('add')}
        </Button>
      }
      title={t('add')}
      description={t('description')}
      submitLabel={t('submit')}
      read={() => null}
      save={() => upload().finally(() => void reload())}
    >
      <ImagePicker
        images={images}
        onChange={setImages}
        max={room}
        tooMany={t('tooMany', { max: MAX_RETURN_IMAGES })}
      />
    </FormDialog>
  );
}
