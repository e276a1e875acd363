import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import type { BuyerPartProps } from '@/components/orders/buyer-part';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';

/** The buyer calls off one shop's paid goods. */
export function CancelPart({ order, part, access, reload }: BuyerPartProps): ReactNode {
  const toast = useToast();
  const others = order.sellerOrders.length > 1 ? ' The rest of your order stands.' : '';

  async function cancel(): Promise<void> {
    const params = { ...access.params, sellerOrderId: part.id };
    await callApi('POST /orders/:orderId/parts/:sellerOrderId/cancel', { ...access, params });
    await reload();
    toast(`Your order from ${part.shop.name} is cancelled.`);
  }

  return (
    <ConfirmDialog
      title={`Cancel your order from ${part.shop.name}?`}
      description={`Nothing is sent, and you get ${formatMoney(part.total - part.refunded, order.currency)} back.${others}`}
      confirmLabel="Cancel and refund"
      cancelLabel="Keep order"
      action={cancel}
    >
      <Button variant="secondary" size="sm">
        Cancel and refund
      </Button>
    </ConfirmDialog>
  );
}
