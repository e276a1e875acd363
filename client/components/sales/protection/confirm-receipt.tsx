import type { AfterSale } from '@markethall/shared';
import { DAYS_TO_RETURN } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { SellerOrderActionProps } from '@/components/sales/orders/use-live-order';
import { isOpenReturn } from '@/components/sales/returns/return-labels';
import { Button } from '@/components/ui/button';
import { FormDialog } from '@/components/ui/form-dialog';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';

/** "I received it". It asks first, because it can pay the shop. */
export function ConfirmReceipt(
  props: SellerOrderActionProps & { afterSale: AfterSale },
): ReactNode {
  const t = useTranslations('protection.receipt');
  const toast = useToast();
  const { sellerOrder, afterSale, access, reload } = props;
  const isUnshipped = sellerOrder.delivery !== null && sellerOrder.fulfilment === 'unfulfilled';
  const effect = afterSale.protection?.isHeld
    ? t(afterSale.returns.some(isOpenReturn) ? 'releasesLater' : 'releases')
    : t('completes', { days: DAYS_TO_RETURN });

  async function confirm(): Promise<void> {
    const params = { ...access.params, sellerOrderId: sellerOrder.id };
    await callApi('POST /orders/:orderId/parts/:sellerOrderId/received', { ...access, params });
    await reload();
    toast(t('done'));
  }

  return (
    <FormDialog
      trigger={
        <Button
          variant={sellerOrder.fulfilment === 'unfulfilled' ? 'secondary' : 'primary'}
          size="sm"
        >
          {t('label')}
        </Button>
      }
      title={t('title', { shop: sellerOrder.shop.name })}
      description={isUnshipped ? `${t('notShipped')} ${effect}` : effect}
      submitLabel={t('confirm')}
      closeLabel={t('notYet')}
      read={() => null}
      save={confirm}
    />
  );
}
