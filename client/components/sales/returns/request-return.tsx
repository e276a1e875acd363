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

interface RequestReturnProps extends SellerOrderActionProps {
  returnable: ItemCount[];
  /** While the payment is held, the same request is offered as "Report a problem". */
  wording: 'request' | 'problem';
}

export function RequestReturn(props: RequestReturnProps): ReactNode {
  const t = useTranslations('returns');
  const { sellerOrder, access, reload, returnable, wording } = props;
  const toast = useToast();
  const [picked, setPicked] = useState(returnable.length === 1 ? pickAll(returnable) : {});
  const [images, setImages] = useState<ImageDraft[]>([]);

  function read({ text, required }: FieldValues): NewReturn {
    required('lines', t(`${wording}.noItems`));
    return {
      lines: pickedLines(returnable, (id) => text(fieldOf(id))),
      reason: oneOf(RETURN_REASONS, required('reason', t(`${wording}.noReason`))) ?? 'other',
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
    if (lost === 0) toast(t(`${wording}.sent`));
    else toast(t('request.sentWithoutImages', { count: lost }), 'bad');
  }

  return (
    <FormDialog
      trigger={
        <Button variant="secondary" size="sm">
          {t(`${wording}.title`)}
        </Button>
      }
      title={t(`${wording}.title`)}
      description={t(`${wording}.description`, { shop: sellerOrder.shop.name })}
      submitLabel={t(`${wording}.submit`)}
      read={read}
      save={save}
    >
      <ItemPicker
        label={t(`${wording}.what`)}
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
