import type { Seller, SellerChange } from '@markethall/shared';
import { DAYS_TO_PAY } from '@markethall/shared/constants';
import { buyerFeeTermsOf } from '@markethall/shared/money';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useHasRole } from '@/components/staff/dashboard/shop-context';
import { Panel } from '@/components/ui/card';
import { Choice } from '@/components/ui/choices';
import { TextAreaField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { useSite } from '@/components/ui/site/site-context';
import type { SaveEdit } from '@/lib/use-edit';

interface OfflinePaymentsProps {
  seller: Seller;
  save: (change: SellerChange) => Promise<void>;
}

export function OfflinePaymentsPanel({ seller, save }: OfflinePaymentsProps): ReactNode {
  const t = useTranslations('seller.offlinePayments');
  const { marketplace } = useSite();
  const { allowsPayOnPickup, allowsBankTransfer } = marketplace;
  const isOwner = useHasRole('owner');
  if (!allowsPayOnPickup && !allowsBankTransfer) return null;

  // Hidden settings are left unchanged, in case the marketplace allows that payment method again.
  const submit = (read: ReadField, saveEdit: SaveEdit): Promise<void> =>
    saveEdit(
      {
        takesPayOnPickup: allowsPayOnPickup ? read('takesPayOnPickup') !== '' : undefined,
        bankDetails: allowsBankTransfer && isOwner ? read('bankDetails') : undefined,
      },
      save,
    );

  return (
    <Panel title={t('title')} description={t('description', { days: DAYS_TO_PAY })}>
      <Form record={seller} onSubmit={submit} className="space-y-5">
        {allowsPayOnPickup && (
          <Choice
            type="checkbox"
            name="takesPayOnPickup"
            label={t('onPickup')}
            hint={t('onPickupHint')}
            defaultChecked={seller.takesPayOnPickup}
          />
        )}
        {allowsBankTransfer && (
          <TextAreaField
            name="bankDetails"
            label={t('bankDetails')}
            rows={3}
            placeholder={t('bankDetailsExample')}
            hint={t(isOwner ? 'bankDetailsHint' : 'bankDetailsLocked')}
            disabled={!isOwner}
            defaultValue={seller.bankDetails}
            optional
          />
        )}
        <Notice tone="info">
          {t('commission')} {buyerFeeTermsOf(marketplace) && t('serviceFee')}
        </Notice>
        <FormError />
        <SubmitButton>{t('save')}</SubmitButton>
      </Form>
    </Panel>
  );
}
