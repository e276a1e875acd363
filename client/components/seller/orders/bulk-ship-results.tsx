import type { TeamOrder } from '@markethall/shared';
import { Check, CircleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SellerOrderLink } from '@/components/staff/seller-orders/order-facts';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';

export interface ShipResult {
  order: TeamOrder;
  /** Why it was not shipped. */
  problem: string | null;
}

export function BulkShipResults({
  results,
  onClose,
}: {
  results: ShipResult[];
  onClose: () => void;
}): ReactNode {
  const t = useTranslations('sellerOrders.bulk');
  const tOrders = useTranslations('orders');
  const count = results.filter(({ problem }) => !problem).length;
  return (
    <div aria-live="polite" className="sticky bottom-4 z-20 rounded-2xl shadow-float empty:hidden">
      {results.length > 0 && (
        <Panel
          title={t('results', { count, total: results.length })}
          description={t('emailed', { count })}
          action={
            <Button variant="secondary" size="sm" onClick={onClose}>
              {t('close')}
            </Button>
          }
        >
          <ul className="max-h-52 space-y-2 overflow-y-auto text-sm">
            {results.map(({ order, problem }) => (
              <li key={order.id} className="flex gap-3">
                {problem ? (
                  <CircleAlert className="mt-1 size-4 text-warn" />
                ) : (
                  <Check className="mt-1 size-4 text-good" />
                )}
                <div className="flex min-w-0 flex-wrap items-baseline gap-x-3">
                  <SellerOrderLink id={order.id}>
                    {tOrders('numbered', { number: order.number })}
                  </SellerOrderLink>
                  <p className="text-muted">{problem ?? t('shipped')}</p>
                </div>
              </li>
            ))}
          </ul>
        </Panel>
      )}
    </div>
  );
}
