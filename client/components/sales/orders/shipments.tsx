import type { OrderPart, Shipment } from '@markethall/shared';
import { ArrowUpRight, Package } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { dateTag } from '@/components/ui/date-tag';
import { itemsIn } from './left-to-ship';

interface ShipmentsProps {
  sellerOrder: OrderPart;
  actions?: (shipment: Shipment) => ReactNode;
}

/** A seller order's parcels, each with its contents and tracking. */
export function Shipments({ sellerOrder, actions }: ShipmentsProps): ReactNode {
  const t = useTranslations('orders.shipments');
  const { shop, items, shipments } = sellerOrder;
  if (shipments.length === 0) return null;
  return (
    <ol aria-label={t('label', { shop: shop.name })} className="space-y-5 text-sm">
      {shipments.map((shipment) => (
        <li key={shipment.id} className="flex flex-wrap items-start gap-x-4 gap-y-3">
          <div className="flex min-w-0 grow basis-52 gap-3">
            <Package className="mt-0.5 size-4 text-accent" />
            <div className="min-w-0">
              <p className="font-medium">{t.rich('shippedOn', dateTag(shipment.createdAt))}</p>
              {itemsIn(items, shipment.lines).map(({ id, quantity, title, variantTitle }) => (
                <p key={id} className="text-muted">
                  {t('line', {
                    quantity,
                    title: [title, variantTitle].filter(Boolean).join(' · '),
                  })}
                </p>
              ))}
              <Tracking {...shipment} />
            </div>
          </div>
          <div className="flex flex-wrap gap-2 empty:hidden">{actions?.(shipment)}</div>
        </li>
      ))}
    </ol>
  );
}

export function trackingText({ carrier, trackingNumber }: Shipment): string {
  return [carrier, trackingNumber].filter(Boolean).join(' · ');
}

function Tracking(shipment: Shipment): ReactNode {
  const t = useTranslations('orders.timeline');
  return (
    <>
      <p className="mt-1 empty:hidden">{trackingText(shipment)}</p>
      {shipment.trackingUrl && (
        <a
          href={shipment.trackingUrl}
          target="_blank"
          rel="noreferrer"
          className="mt-1 inline-flex items-center gap-1 text-link"
        >
          {t('track')} <ArrowUpRight className="size-3.5" />
        </a>
      )}
    </>
  );
}
