import type { ShopFrontChange } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { readAddress } from '@/components/account/addresses/address-form';
import { PostalAddress } from '@/components/sales/orders/postal-address';
import { useShop, useShopParams } from '@/components/staff/dashboard/shop-context';
import {
  placeAddressErrors,
  ReturnAddressFields,
} from '@/components/staff/returns/return-address-fields';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { FormDialog } from '@/components/ui/form-dialog';
import { RemoveButton } from '@/components/ui/row-buttons';
import { callApi } from '@/lib/api/browser';
import type { ShopPagePanelProps } from './panel-props';

export function ReturnAddressPanel({ shopPage, saved }: ShopPagePanelProps): ReactNode {
  const t = useTranslations('returns.address');
  const params = useShopParams();
  const shop = useShop();
  const { returnAddress } = shopPage;

  async function save(body: ShopFrontChange): Promise<void> {
    const changed = await callApi('PATCH /sellers/:sellerId/front', { params, body }).catch(
      placeAddressErrors,
    );
    await saved(changed, t(changed.returnAddress ? 'saved' : 'removed'));
  }

  return (
    <FocusKeeper state={String(returnAddress === null)}>
      <Panel title={t('title')} description={t('description')}>
        {returnAddress && (
          <div className="text-sm leading-relaxed">
            <PostalAddress address={returnAddress} />
          </div>
        )}
        <div className="flex items-center gap-2">
          <FormDialog
            trigger={<Button variant="secondary">{t(returnAddress ? 'edit' : 'add')}</Button>}
            title={t('title')}
            description={t('editText')}
            submitLabel={t('save')}
            record={shopPage}
            read={(values) => ({ returnAddress: readAddress(values) })}
            save={save}
          >
            <ReturnAddressFields name={shop.name} address={returnAddress} />
          </FormDialog>
          {returnAddress && (
            <RemoveButton
              what={returnAddress.line1}
              consequence={t('removeText')}
              action={() => save({ returnAddress: null })}
            />
          )}
        </div>
      </Panel>
    </FocusKeeper>
  );
}
