import type { AfterSale } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { SellerOrderActionProps } from '@/components/sales/orders/use-live-order';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import { useFormat } from '@/lib/i18n/format';

/** Lets the buyer cancel a paid seller order. */
export function CancelSellerOrder({
  order,
  sellerOrder,
  access,
  reload,
  afterSale,
}: SellerOrderActionProps & { afterSale: AfterSale }): ReactNode {
  const t = useTranslations('refunds.cancel');
  const format = useFormat();
  const toast = useToast();
  const shop = sellerOrder.shop.name;
  const amount = format.money(afterSale.cancelAmount ?? 0, order.currency);
  const isAllGoods = sellerOrder.items.every(({ isPhysical }) => isPhysical);
  const ofAll = order.sellerOrders.length > 1 ? 'ofSellerOrder' : 'ofOrder';

  async function cancel(): Promise<void> {
    const params = { ...access.params, sellerOrderId: sellerOrder.id };
    await callApi('POST /orders/:orderId/parts/:sellerOrderId/cancel', { ...access, params });
    await reload();
    toast(t(isAllGoods ? 'done' : 'goodsDone', { shop }));
  }

  return (
    <ConfirmDialog
      title={t('title', { shop })}
      description={t(isAllGoods ? ofAll : 'ofGoods', { amount })}
      confirmLabel={t('label')}
      cancelLabel={t('keep')}
      action={cancel}
    >
      <Button variant="secondary" size="sm">
        {t('label')}
      </Button>
    </ConfirmDialog>
  );
}
