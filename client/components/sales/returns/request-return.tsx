import type { ItemCount, NewReturn } from '@markethall/shared';
import { MAX_RETURN_IMAGES } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ItemPicker } from '@/components/sales/orders/item-picker';
import { fieldOf, pickAll, pickedLines } from '@/components/sales/orders/picked-items';
import type { SellerOrderActionProps } from '@/components/sales/orders/use-live-order';
import { Button } from '@/components/ui/button';
import { SelectField, TextAreaField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';
import { type ImageDraft, ImagePicker } from '@/components/ui/image-picker';
import { labelsFrom } from '@/components/ui/labels-from';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import type { FieldValues } from '@/lib/field-values';
import { oneOf } from '@/lib/urls';
import { uploadImage } from './return-images';
import { RETURN_REASONS } from './return-labels';

export function RequestReturn(
  props: SellerOrderActionProps & { returnable: ItemCount[] },
): ReactNode {
  const t = useTranslations('returns');
  const { sellerOrder, access, reload, returnable } = props;
  const toast = useToast();
  const [picked, setPicked] = useState(returnable.length === 1 ? pickAll(returnable) : {});
  const [images, setImages] = useState<ImageDraft[]>([]);

  function read({ text, required }: FieldValues): NewReturn {
    required('lines', t('request.noItems'));
    return {
      lines: pickedLines(returnable, (id) => text(fieldOf(id))),
      reason: oneOf(RETURN_REASONS, required('reason', t('request.noReason'))) ?? 'other',
      message: required('message', t('request.noMessage')),
    };
  }

  async function save(body: NewReturn): Promise<void> {
    const params = { ...access.params, sellerOrderId: sellerOrder.id };
    const { id } = await callApi('POST /orders/:orderId/parts/:sellerOrderId/returns', {
      ...access,
      params,
      body,
    });
    // The return now exists, so a failed upload must not fail the form and invite a second request.
    let lost = 0;
    for (const image of images) await uploadImage(access, id, image).catch(() => lost++);
    await reload();
    setImages([]);
    if (lost === 0) toast(t('request.sent'));
    else toast(t('request.sentWithoutImages', { count: lost }), 'bad');
  }

  return (
    <FormDialog
      trigger={
        <Button variant="secondary" size="sm">
          {t('request.title')}
        </Button>
      }
      title={t('request.title')}
      description={t('request.description', { shop: sellerOrder.shop.name })}
      submitLabel={t('request.submit')}
      read={read}
      save={save}
    >
      <ItemPicker
        label={t('request.what')}
        items={sellerOrder.items}
        available={returnable}
        picked={picked}
        onChange={setPicked}
      />
      <SelectField
        name="reason"
        label={t('request.reason')}
        options={{ '': t('request.chooseOne'), ...labelsFrom(RETURN_REASONS, (key) => t(key)) }}
      />
      <TextAreaField name="message" label={t('request.message')} rows={3} maxLength={2000} />
      <fieldset className="min-w-0 space-y-2">
        <legend className="mb-1.5 flex w-full items-baseline justify-between text-sm font-medium">
          {t('request.images')}{' '}
          <span className="text-xs font-normal text-muted">
            {t('request.imagesHint', { max: MAX_RETURN_IMAGES })}
          </span>
        </legend>
        <ImagePicker
          images={images}
          onChange={setImages}
          max={MAX_RETURN_IMAGES}
          tooMany={t('images.tooMany', { max: MAX_RETURN_IMAGES })}
        />
      </fieldset>
    </FormDialog>
  );
}
