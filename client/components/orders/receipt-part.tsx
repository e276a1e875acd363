import type { OrderPart, PaymentMethod } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { LocalTime } from '@/components/ui/local-time';
import { TotalsList } from './totals-list';

interface ReceiptPartProps {
  part: OrderPart;
  currency: string;
  marketplace: string;
  withTotals: boolean;
}

const HOW_PAID: Record<PaymentMethod, string> = {
  stripe: 'through Stripe',
  on_pickup: 'at pickup',
  bank_transfer: 'by bank transfer',
};

export function ReceiptPart(props: ReceiptPartProps): ReactNode {
  const { part, currency, marketplace, withTotals } = props;
  const { shop, payment } = part;
  const paidAt = part.timeline.find(({ type }) => type === 'paid')?.at;
  const payee = payment.payee === 'shop' ? shop.name : `${marketplace}, for the shop,`;

  return (
    <section aria-label={shop.name} className="break-inside-avoid text-sm">
      <h2 className="text-base font-semibold tracking-tight">Sold by {shop.name}</h2>
      {part.total > 0 && paidAt && (
        <p className="text-[13px] text-muted">
          Paid to {payee} {HOW_PAID[payment.method]} on <LocalTime value={paidAt} />
        </p>
      )}
      <ul className="mt-3 divide-y border-t">
        {part.items.map(({ id, title, variantTitle, quantity, unitPrice }) => (
          <li key={id} className="flex flex-wrap gap-x-6 py-2.5 tabular-nums">
            <p className="min-w-0 grow basis-full sm:basis-0">
              {title} {variantTitle && <span className="text-muted">· {variantTitle}</span>}
            </p>
            <p className="text-muted max-sm:grow">
              {quantity} × {formatMoney(unitPrice, currency)}
            </p>
            <p className="min-w-20 text-right">{formatMoney(unitPrice * quantity, currency)}</p>
          </li>
        ))}
      </ul>
      {withTotals && (
        <div className="ml-auto pt-2 sm:max-w-xs [&_dl]:space-y-1.5 [&_div]:text-[13px]">
          <TotalsList totals={part} currency={currency} totalLabel="Shop total" />
        </div>
      )}
    </section>
  );
}
