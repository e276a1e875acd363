import type { ItemCount, NewReturn } from '@markethall/shared';
import { MAX_RETURN_IMAGES } from '@markethall/shared/constants';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '@/components/dashboard/form-dialog';
import { ItemPicker } from '@/components/orders/item-picker';
import type { BuyerPartProps } from '@/components/orders/buyer-part';
import { fieldOf, pickAll, pickedLines } from '@/components/orders/picked-items';
import { Button } from '@/components/ui/button';
import { SelectField, TextAreaField } from '@/components/ui/fields';
import { type PictureDraft, PicturePicker } from '@/components/ui/picture-picker';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import type { TypedValues } from '@/lib/typed-values';
import { oneOf } from '@/lib/urls';
import { count } from '@/lib/words';
import { TOO_MANY_PICTURES, uploadPicture } from './return-pictures';
import { RETURN_REASONS } from './return-words';

export function RequestReturn(props: BuyerPartProps & { returnable: ItemCount[] }): ReactNode {
  const { part, access, reload, returnable } = props;
  const toast = useToast();
  const [picked, setPicked] = useState(returnable.length === 1 ? pickAll(returnable) : {});
  const [pictures, setPictures] = useState<PictureDraft[]>([]);

  function read({ text, required }: TypedValues): NewReturn {
    required('lines', 'Choose what to return.');
    return {
      lines: pickedLines(returnable, (id) => text(fieldOf(id))),
      reason: oneOf(RETURN_REASONS, required('reason', 'Choose a reason.')) ?? 'other',
      message: required('message', 'Tell the shop what happened.'),
    };
  }

  async function save(body: NewReturn): Promise<void> {
    const params = { ...access.params, sellerOrderId: part.id };
    const { id } = await callApi('POST /orders/:orderId/parts/:sellerOrderId/returns', {
      ...access,
      params,
      body,
    });
    // The request stands now, so a picture that fails must not have the form sent again.
    let lost = 0;
    for (const picture of pictures) await uploadPicture(access, id, picture).catch(() => lost++);
    await reload();
    setPictures([]);
    if (lost === 0) toast('Your request is with the shop.');
    else
      toast(
        `Your request is with the shop, but ${count(lost, 'picture')} could not be added.`,
        'bad',
      );
  }

  return (
    <FormDialog
      trigger={
        <Button variant="secondary" size="sm">
          Ask for a return
        </Button>
      }
      title="Ask for a return"
      description={`Keep the items until ${part.shop.name} has answered. You will find the answer on this page.`}
      submitLabel="Send request"
      read={read}
      save={save}
    >
      <ItemPicker
        label="What to return"
        items={part.items}
        available={returnable}
        picked={picked}
        onChange={setPicked}
      />
      <SelectField name="reason" label="Reason" options={{ '': 'Choose one', ...RETURN_REASONS }} />
      <TextAreaField name="message" label="What happened?" rows={3} maxLength={2000} />
      <fieldset className="min-w-0 space-y-2">
        <legend className="mb-1.5 flex w-full items-baseline justify-between text-sm font-medium">
          Pictures{' '}
          <span className="text-xs font-normal text-muted">
            Optional, up to {MAX_RETURN_IMAGES}
          </span>
        </legend>
        <PicturePicker
          pictures={pictures}
          onChange={setPictures}
          max={MAX_RETURN_IMAGES}
          tooMany={TOO_MANY_PICTURES}
        />
      </fieldset>
    </FormDialog>
  );
}
