import type { Order, OrderPart } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Facts } from '@/components/ui/facts';
import { LocalTime } from '@/components/ui/local-time';
import { useFormat } from '@/lib/i18n/format';

/** Payment instructions for a seller order that is awaiting an offline payment. */
export function HowToPay({
  order,
  sellerOrder,
}: {
  order: Order;
  sellerOrder: OrderPart;
}): ReactNode {
  const t = useTranslations('orders.howToPay');
  const format = useFormat();
  const { method, flow, bankDetails, dueAt } = sellerOrder.payment;
  if (flow !== 'offline' || sellerOrder.status !== 'awaiting_payment') return null;
  const isTransfer = method === 'bank_transfer';

  return (
    <div className="rounded-xl border border-accent/25 bg-accent-soft p-4">
      <h3 className="mb-3 font-semibold tracking-tight">
        {t(isTransfer ? 'byTransfer' : 'onPickup', {
          amount: format.money(sellerOrder.total, order.currency),
        })}
      </h3>
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
        {isTransfer && (
          <Facts
            facts={{ [t('bankDetails')]: <p className="whitespace-pre-line">{bankDetails}</p> }}
          />
        )}
        <Facts
          facts={{
            [isTransfer ? t('reference') : t('tellShop')]: t('order', { number: order.number }),
            [t('heldUntil')]: dueAt && <LocalTime value={dueAt} />,
          }}
        />
      </div>
    </div>
  );
}
