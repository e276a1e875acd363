import type { Order, OrderPart } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { Facts } from '@/components/ui/facts';
import { LocalTime } from '@/components/ui/local-time';

/** For a part that is still to be paid to the shop itself. */
export function HowToPay({ order, part }: { order: Order; part: OrderPart }): ReactNode {
  const { method, bankDetails, dueAt } = part.payment;
  if (method === 'stripe' || part.status !== 'awaiting_payment') return null;
  const isTransfer = method === 'bank_transfer';

  return (
    <div className="rounded-xl border border-accent/25 bg-accent-soft p-4">
      <h3 className="mb-3 font-semibold tracking-tight">
        Pay {formatMoney(part.total, order.currency)}{' '}
        {isTransfer ? 'by bank transfer' : 'on pickup'}
      </h3>
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
        {isTransfer && (
          <Facts facts={{ 'Bank details': <p className="whitespace-pre-line">{bankDetails}</p> }} />
        )}
        <Facts
          facts={{
            [isTransfer ? 'Reference' : 'Tell the shop']: `Order ${order.number}`,
            'Held for you until': dueAt && <LocalTime value={dueAt} />,
          }}
        />
      </div>
    </div>
  );
}
