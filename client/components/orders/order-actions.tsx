import type { Order } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { useCart } from '@/components/cart/cart-context';
import { Button, buttonClass, ButtonLink } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { withQuery } from '@/lib/urls';
import { progressOf } from './order-progress';
import { shopNames } from './outcome';

interface OrderActionsProps {
  order: Order;
  cancel: () => Promise<void>;
}

export function OrderActions({ order, cancel }: OrderActionsProps): ReactNode {
  const { status, kind, paymentUrl, currency } = order;
  const { taken, dueOnline, givenUp } = progressOf(order);
  const [next] = dueOnline;
  const unbought = [...dueOnline, ...givenUp].flatMap(({ items }) => items);
  const isInCart = useCart().cart?.items.some((line) =>
    unbought.some(({ variantId }) => variantId === line.variantId),
  );
  const [first] = unbought;

  if (next && first) {
    const { productSlug: product, variantId: variant, quantity } = first;
    const checkout = withQuery('/checkout', { product, variant, quantity });
    return (
      <>
        {paymentUrl && (
          <a href={paymentUrl} className={buttonClass({})}>
            {taken.length > 0
              ? `Pay the next shop ${formatMoney(next.total, currency)}`
              : 'Continue to payment'}
          </a>
        )}
        {taken.length === 0 && (isInCart || unbought.length === 1) && (
          <ButtonLink href={isInCart ? '/cart' : checkout} variant="secondary">
            {isInCart ? 'Back to the cart' : 'Back to checkout'}
          </ButtonLink>
        )}
        <CancelOrder order={order} cancel={cancel} />
      </>
    );
  }

  return (
    <>
      {first && (
        <ButtonLink href={isInCart ? '/cart' : `/products/${first.productSlug}`}>
          {isInCart ? 'Back to the cart' : 'Order again'}
        </ButtonLink>
      )}
      {status === 'paid' && kind !== 'purchase' && (
        <ButtonLink href="/account/subscriptions">Your subscriptions</ButtonLink>
      )}
      <ButtonLink href="/search" variant="secondary">
        Keep browsing
      </ButtonLink>
      {status === 'awaiting_payment' && <CancelOrder order={order} cancel={cancel} />}
    </>
  );
}

function CancelOrder({ order, cancel }: OrderActionsProps): ReactNode {
  const { taken, dueOnline, dueDirectly } = progressOf(order);
  const isPartlyPaid = taken.length > 0;
  const label = isPartlyPaid ? 'Cancel the rest' : 'Cancel order';
  const whole =
    dueOnline.length > 0
      ? 'Its payment page closes, and you are charged nothing.'
      : 'The items are no longer held for you. If you have sent money already, keep the order.';
  const rest = `Your order from ${shopNames([...dueOnline, ...dueDirectly])} is given up. What you have paid stands.`;

  return (
    <ConfirmDialog
      title={isPartlyPaid ? 'Cancel what is unpaid?' : 'Cancel this order?'}
      description={isPartlyPaid ? rest : whole}
      confirmLabel={label}
      cancelLabel="Keep order"
      action={cancel}
    >
      <Button variant="ghost">{label}</Button>
    </ConfirmDialog>
  );
}
