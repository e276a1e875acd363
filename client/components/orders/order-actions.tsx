import type { Order } from '@markethall/shared';
import type { ReactNode } from 'react';
import { Button, buttonClass, ButtonLink } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';

export function OrderActions({
  order,
  cancel,
}: {
  order: Order;
  cancel: () => Promise<void>;
}): ReactNode {
  const { status, kind, paymentUrl } = order;

  if (status === 'awaiting_payment') {
    return (
      <>
        {paymentUrl && (
          <a href={paymentUrl} className={buttonClass({})}>
            Continue to payment
          </a>
        )}
        <ConfirmDialog
          title="Cancel this order?"
          description="Its payment page closes, and you are charged nothing."
          confirmLabel="Cancel order"
          cancelLabel="Keep order"
          action={cancel}
        >
          <Button variant="secondary">Cancel order</Button>
        </ConfirmDialog>
      </>
    );
  }

  const endedUnpaid = status !== 'paid' && status !== 'processing';
  const slug = order.sellerOrders[0]?.items[0]?.productSlug;
  return (
    <>
      {endedUnpaid && slug && <ButtonLink href={`/products/${slug}`}>Order again</ButtonLink>}
      {status === 'paid' && kind !== 'purchase' && (
        <ButtonLink href="/account/subscriptions">Your subscriptions</ButtonLink>
      )}
      <ButtonLink href="/search" variant="secondary">
        Keep browsing
      </ButtonLink>
    </>
  );
}
