import type { OrderPart } from '@markethall/shared';
import { clsx } from 'clsx';
import { Check, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { dateTag } from '@/components/ui/date-tag';
import { LocalTime } from '@/components/ui/local-time';
import { openShipBy } from './ship-by';
import { endsUnpaid, stepsOf } from './timeline-steps';

/** A seller order's past and upcoming steps. */
export function Timeline({ sellerOrder }: { sellerOrder: OrderPart }): ReactNode {
  const t = useTranslations('orders.timeline');
  const tProtection = useTranslations('protection');
  const steps = stepsOf(sellerOrder);
  const shipBy = openShipBy(sellerOrder);
  return (
    <ol aria-label={t('label', { shop: sellerOrder.shop.name })} className="text-sm">
      {steps.map(({ type, at }, index) => {
        const next = steps[index + 1];
        const Icon = endsUnpaid(type) ? X : Check;
        return (
          <li key={`${type} ${at}`} className="flex gap-3">
            <div className="flex flex-col items-center">
              <span
                className={clsx(
                  'grid size-5 shrink-0 place-items-center rounded-full text-on-accent',
                  !at && 'border-2 border-line-strong',
                  at && (endsUnpaid(type) ? 'bg-muted' : 'bg-accent'),
                )}
              >
                {at && <Icon className="size-3" strokeWidth={3} />}
              </span>
              {next && <span className={clsx('w-0.5 flex-1', next.at ? 'bg-accent' : 'bg-line')} />}
            </div>
            <div className={clsx('min-w-0', next && 'pb-4')}>
              <p className={at ? 'font-medium' : 'text-muted'}>
                {!at && <span className="sr-only">{t('notYet')} </span>}
                {t(`steps.${type === 'ready_for_pickup' ? 'readyForPickup' : type}`)}
              </p>
              {at && (
                <p className="text-[13px] text-muted">
                  <LocalTime value={at} withTime />
                </p>
              )}
              {shipBy && (type === 'shipped' || type === 'ready_for_pickup') && (
                <p className="text-[13px] text-muted">
                  {tProtection.rich('shipBy', dateTag(shipBy))}
                </p>
              )}
            </div>
          </li>
        );
      })}
    </ol>
  );
}
