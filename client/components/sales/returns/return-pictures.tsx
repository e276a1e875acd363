import type { Return } from '@markethall/shared';
import { MAX_RETURN_IMAGES } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import type { BuyerPartProps } from '@/components/sales/orders/use-live-order';
import type { OrderAccess } from '@/components/sales/orders/use-live-order';
import { Button } from '@/components/ui/button';
import { FormDialog } from '@/components/ui/form-dialog';
import { type PictureDraft, PicturePicker } from '@/components/ui/picture-picker';
import { callApi } from '@/lib/api/browser';

export function uploadPicture(
  access: OrderAccess,
  returnId: string,
  { file }: PictureDraft,
): Promise<Return> {
  const params = { ...access.params, returnId };
  return callApi('POST /orders/:orderId/returns/:returnId/images', { ...access, params, file });
}

export type BuyerReturnProps = Pick<BuyerPartProps, 'access' | 'reload'> & { of: Return };

/** Adds images to an existing return, for example when the seller asks for one. */
export function AddPictures({ of, access, reload }: BuyerReturnProps): ReactNode {
  const t = useTranslations('returns.pictures');
  const [pictures, setPictures] = useState<PictureDraft[]>([]);
  const room = MAX_RETURN_IMAGES - of.images.length;
  if (room <= 0) return null;

  async function upload(): Promise<void> {
    for (const picture of pictures) {
      await uploadPicture(access, of.id, picture);
      // Remove each image once uploaded, so that a retry sends only the rest.
      setPictures((left) => left.filter(({ id }) => id !== picture.id));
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
      <PicturePicker
        pictures={pictures}
        onChange={setPictures}
        max={room}
        tooMany={t('tooMany', { max: MAX_RETURN_IMAGES })}
      />
    </FormDialog>
  );
}
