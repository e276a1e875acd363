import type { OrderPart, PaymentMethod } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TotalsList } from '@/components/sales/orders/totals-list';
import { LocalTime } from '@/components/ui/local-time';
import { useFormat } from '@/lib/i18n/format';

interface ReceiptSectionProps {
  sellerOrder: OrderPart;
  currency: string;
  marketplace: string;
  withTotals: boolean;
}

const HOW_PAID = {
  stripe: 'throughStripe',
  on_pickup: 'atPickup',
  bank_transfer: 'byTransfer',
} as const satisfies Record<PaymentMethod, string>;

export function ReceiptSection(props: ReceiptSectionProps): ReactNode {
  const t = useTranslations('orders.receipt');
  const format = useFormat();
  const { sellerOrder, currency, marketplace, withTotals } = props;
  const { shop, payment } = sellerOrder;
  const paidAt = sellerOrder.timeline.find(({ type }) => type === 'paid')?.at;

  return (
    <section aria-label={shop.name} className="break-inside-avoid text-sm">
      <h2 className="text-base font-semibold tracking-tight">{t('soldBy', { shop: shop.name })}</h2>
      {sellerOrder.total > 0 && paidAt && (
        <p className="text-[13px] text-muted">
          {t.rich(`paid.${HOW_PAID[payment.method]}`, {
            payee: payment.payee,
            shop: shop.name,
            marketplace,
            date: () => <LocalTime value={paidAt} />,
          })}
        </p>
      )}
      <ul className="mt-3 divide-y border-t">
        {sellerOrder.items.map(({ id, title, variantTitle, quantity, unitPrice }) => (
          <li key={id} className="flex flex-wrap gap-x-6 py-2.5 tabular-nums">
            <p className="min-w-0 grow basis-full sm:basis-0">
              {title} {variantTitle && <span className="text-muted">· {variantTitle}</span>}
            </p>
            <p className="text-muted max-sm:grow">
              {format.number(quantity)} × {format.money(unitPrice, currency)}
            </p>
            <p className="min-w-20 text-right">{format.money(unitPrice * quantity, currency)}</p>
          </li>
        ))}
      </ul>
      {withTotals && (
        <div className="ml-auto pt-2 sm:max-w-xs [&_dl]:space-y-1.5 [&_div]:text-[13px]">
          <TotalsList totals={sellerOrder} currency={currency} totalLabel={t('shopTotal')} />
        </div>
      )}
    </section>
  );
}
