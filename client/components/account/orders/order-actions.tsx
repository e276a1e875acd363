import type { Order } from '@markethall/shared';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { shopNames } from '@/components/sales/orders/headline';
import { paymentProgress } from '@/components/sales/orders/order-progress';
import { useCart } from '@/components/storefront/cart/cart-context';
import { Button, buttonClass, ButtonLink } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { useFormat } from '@/lib/i18n/format';
import { withQuery } from '@/lib/urls';

interface OrderActionsProps {
  order: Order;
  cancel: () => Promise<void>;
}

export function OrderActions({ order, cancel }: OrderActionsProps): ReactNode {
  const t = useTranslations('orders.actions');
  const format = useFormat();
  const { status, kind, paymentUrl, currency } = order;
  const { paid, dueOnline, abandoned } = paymentProgress(order);
  const [next] = dueOnline;
  const unbought = [...dueOnline, ...abandoned].flatMap(({ items }) => items);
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
            {paid.length > 0
              ? t('payNext', { amount: format.money(next.total, currency) })
              : t('pay')}
          </a>
        )}
        {paid.length === 0 && (isInCart || unbought.length === 1) && (
          <ButtonLink href={isInCart ? '/cart' : checkout} variant="secondary">
            {isInCart ? t('backToCart') : t('backToCheckout')}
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
          {isInCart ? t('backToCart') : t('orderAgain')}
        </ButtonLink>
      )}
      {status === 'paid' && kind !== 'purchase' && (
        <ButtonLink href="/account/subscriptions">{t('subscriptions')}</ButtonLink>
      )}
      <ButtonLink href="/search" variant="secondary">
        {t('browse')}
      </ButtonLink>
      {status === 'awaiting_payment' && <CancelOrder order={order} cancel={cancel} />}
    </>
  );
}

function CancelOrder({ order, cancel }: OrderActionsProps): ReactNode {
  const t = useTranslations('orders.actions');
  const locale = useLocale();
  const { paid, dueOnline, dueOffline } = paymentProgress(order);
  const isPartlyPaid = paid.length > 0;
  const label = isPartlyPaid ? t('cancel.restLabel') : t('cancel.label');
  const whole = dueOnline.length > 0 ? t('cancel.online') : t('cancel.offline');
  const rest = t('cancel.rest', { shops: shopNames([...dueOnline, ...dueOffline], locale) });

  return (
    <ConfirmDialog
      title={isPartlyPaid ? t('cancel.restTitle') : t('cancel.title')}
      description={isPartlyPaid ? rest : whole}
      confirmLabel={label}
      cancelLabel={t('cancel.keep')}
      action={cancel}
    >
      <Button variant="ghost">{label}</Button>
    </ConfirmDialog>
  );
}
