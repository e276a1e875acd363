import type { Address } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { AddressFields, readAddress } from '@/components/account/addresses/address-form';
import { Button } from '@/components/ui/button';
import { FormDialog } from '@/components/ui/form-dialog';
import { callApi } from '@/lib/api/browser';
import { ApiError } from '@/lib/api/errors';
import { useFormat } from '@/lib/i18n/format';
import type { SubscriptionProps } from './change-plan';

export function ChangeAddress({ subscription, saved }: SubscriptionProps): ReactNode {
  const t = useTranslations('subscriptions.address');
  const { money } = useFormat();
  const { id, amount, currency, shop, shippingAddress } = subscription;
  const params = { subscriptionId: id };
  /** The new price that the buyer has been shown. */
  const [shown, setShown] = useState<number>();
  if (!shippingAddress) return null;

  async function save(body: Address): Promise<void> {
    const preview = await callApi('POST /subscriptions/:subscriptionId/shipping-address-preview', {
      params,
      body,
    });
    if (preview.amount !== amount && preview.amount !== shown) {
      setShown(preview.amount);
      throw new ApiError(
        t('repriced', { amount: money(preview.amount, currency), before: money(amount, currency) }),
      );
    }
    await callApi('PUT /subscriptions/:subscriptionId/shipping-address', {
      params,
      query: { expectedAmount: preview.amount },
      body,
    });
    await saved(t('changed'));
  }

  return (
    <FormDialog
      trigger={
        <Button variant="secondary" size="sm" onClick={() => setShown(undefined)}>
          {t('change')}
        </Button>
      }
      title={t('title')}
      description={t('description', { shop: shop.name })}
      submitLabel={shown === undefined ? t('save') : t('accept')}
      read={readAddress}
      save={save}
    >
      <div className="space-y-4" onChange={() => setShown(undefined)}>
        <AddressFields address={shippingAddress} />
      </div>
    </FormDialog>
  );
}
