import type { Hold, TeamOrder } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useHasRole } from '@/components/staff/dashboard/shop-context';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { Async } from '@/components/ui/async';
import { Panel } from '@/components/ui/card';
import { dateTag } from '@/components/ui/date-tag';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { Notice } from '@/components/ui/notice';
import { Skeleton } from '@/components/ui/states';
import { useFormat } from '@/lib/i18n/format';
import { FreezeNotice, HoldBadge } from './hold-labels';
import { stageOf } from './hold-stage';
import { useOrderHolds } from './use-holds';

interface HoldPanelProps {
  order: TeamOrder;
  /** Renders the owner's buttons while the funds are held. */
  actions?: (hold: Hold) => ReactNode;
}

/** What is held for a protected seller order, and when it will be released. */
export function HoldPanel({ order, actions }: HoldPanelProps): ReactNode {
  const t = useTranslations('holds');
  const holds = useOrderHolds([order]);
  if (!useHasRole('manager') || !order.isProtected || !order.paidAt) return null;
  return (
    <Async of={holds} loading={<Skeleton className="h-40 rounded-2xl!" />}>
      {([hold]) =>
        hold && (
          <FocusKeeper state={hold.status + Boolean(hold.freeze)}>
            <section aria-label={t('title')}>
              <Panel title={t('title')} action={<HoldBadge hold={hold} />}>
                <HoldDetails hold={hold} />
                {hold.status === 'held' && actions?.(hold)}
              </Panel>
            </section>
          </FocusKeeper>
        )
      }
    </Async>
  );
}

function HoldDetails({ hold }: { hold: Hold }): ReactNode {
  const t = useTranslations('holds');
  const format = useFormat();
  const { status, amount, currency, freeze, shopFreeze, isExpiring, expiresAt } = hold;
  const { name, date } = stageOf(hold);
  return (
    <>
      <div>
        {status !== 'refunded' && (
          <p className="mb-1 text-2xl font-semibold tracking-tight">
            {format.money(amount, currency)}
          </p>
        )}
        <p className="text-sm text-muted">
          {date === null
            ? t(`explanation.${name === 'shipping' ? 'delivery' : name}`, {
                days: hold.releaseAfterDays,
              })
            : t.rich(`explanation.${name}`, dateTag(date))}
        </p>
      </div>
      {status === 'held' && (
        <>
          {freeze && <FreezeNotice of="order" freeze={freeze} />}
          {shopFreeze && <FreezeNotice of="shop" freeze={shopFreeze} />}
          {isExpiring && expiresAt && (
            <Notice tone="warn">{t.rich('expires', dateTag(expiresAt))}</Notice>
          )}
        </>
      )}
    </>
  );
}

/** Tells whoever is refunding an order that the money comes out of its held funds. */
export function HeldRefundNotice({ order }: { order: TeamOrder }): ReactNode {
  const t = useTranslations('holds.refundNote');
  const { area } = useStaff();
  const isHeld = useOrderHolds([order]).data?.[0]?.status === 'held';
  return isHeld && <Notice tone="info">{t(area)}</Notice>;
}
