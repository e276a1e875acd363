import type { Return, ReturnStep } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { readAddress } from '@/components/account/addresses/address-form';
import { PostalAddress } from '@/components/sales/orders/postal-address';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { Button } from '@/components/ui/button';
import { Choice } from '@/components/ui/choices';
import { TextAreaField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';
import { Notice } from '@/components/ui/notice';
import { placeAddressErrors, ReturnAddressFields } from './return-address-fields';

export function ApproveReturn({
  of,
  take,
}: {
  of: Return;
  take: (step: ReturnStep) => Promise<unknown>;
}): ReactNode {
  const t = useTranslations('returns.steps');
  const { area } = useStaff();
  const isAddressNeeded = of.needsItemsBack && area === 'seller' && !of.defaultReturnAddress;
  return (
    <FormDialog
      trigger={<Button>{t('approve.label')}</Button>}
      title={t('approve.title')}
      description={t(of.needsItemsBack ? 'approve.description' : 'approve.nothingToSend', { area })}
      submitLabel={t('approve.label')}
      read={(values): ReturnStep => ({
        action: 'approve',
        message: values.text('message'),
        returnAddress:
          isAddressNeeded || values.isChecked('isOtherAddress') ? readAddress(values) : undefined,
      })}
      save={(step) => take(step).catch(placeAddressErrors)}
    >
      {isAddressNeeded ? (
        <>
          <Notice tone="info">{t('approve.firstAddress')}</Notice>
          <ReturnAddressFields name={of.shop.name} />
        </>
      ) : (
        of.needsItemsBack && <AddressChoice of={of} />
      )}
      <TextAreaField name="message" label={t('message')} optional rows={3} maxLength={2000} />
    </FormDialog>
  );
}

function AddressChoice({ of: { defaultReturnAddress: address, shop } }: { of: Return }): ReactNode {
  const t = useTranslations('returns.steps.approve');
  const [isOther, setIsOther] = useState(false);
  return (
    <>
      {!isOther && (
        <div className="rounded-xl bg-sunken px-4 py-3 text-sm leading-relaxed">
          {address ? <PostalAddress address={address} /> : t('noAddress')}
        </div>
      )}
      <Choice
        type="checkbox"
        name="isOtherAddress"
        label={t(address ? 'otherAddress' : 'enterAddress')}
        checked={isOther}
        onChange={({ target }) => setIsOther(target.checked)}
      />
      {isOther && <ReturnAddressFields name={shop.name} />}
    </>
  );
}
