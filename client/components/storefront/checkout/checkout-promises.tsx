import type { PaymentMethod, QuotedPart } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ProtectionNote } from '@/components/sales/protection/protection-note';
import { useSite } from '@/components/ui/site/site-context';
import { useFormat } from '@/lib/i18n/format';
import type { CheckoutState } from './use-checkout';

interface HandlingTimeProps {
  sellerOrder: QuotedPart;
  method: PaymentMethod;
}

export function HandlingTime({ sellerOrder, method }: HandlingTimeProps): ReactNode {
  const t = useTranslations('protection.handling');
  const { handlingDays: days, deliveryOptions, shippingRateId } = sellerOrder;
  // Handling time counts from payment, which comes last for an order that is paid on pickup.
  if (days === null || method === 'on_pickup') return null;
  const kind = deliveryOptions.find(({ id }) => id === shippingRateId)?.kind ?? 'shipping';
  return <p className="text-[13px] font-normal text-muted">{t(kind, { days, method })}</p>;
}

/** Says which of the order's shops buyer protection covers, with the chosen payment method. */
export function CheckoutProtection({ draft, quote }: CheckoutState): ReactNode {
  const t = useTranslations('protection');
  const format = useFormat();
  const { holdsFunds, releaseAfterDays: days } = useSite().marketplace;
  // The draft changes before the quote does, so the promise goes as soon as the method is chosen.
  if (draft.paymentMethod !== 'stripe')
    return holdsFunds && <p className="text-[13px] text-muted">{t('checkout.offline')}</p>;
  if (!quote.sellerOrders.some(({ isProtected }) => isProtected)) return null;

  const uncovered = quote.sellerOrders
    .filter(({ isProtected, total }) => !isProtected && total > 0)
    .map(({ shop }) => shop.name);
  return (
    <div className="rounded-xl bg-sunken p-4">
      <ProtectionNote title={t('title')}>
        {t('promise', { days })}{' '}
        {uncovered.length > 0 && (
          <strong className="font-medium text-ink">
            {t('checkout.notCovered', { shops: format.list(uncovered) })}
          </strong>
        )}
      </ProtectionNote>
    </div>
  );
}
