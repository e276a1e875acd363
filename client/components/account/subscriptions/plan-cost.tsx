import type { PlanPreview, Subscription } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { dateTag } from '@/components/ui/date-tag';
import { Notice } from '@/components/ui/notice';
import { useFormat } from '@/lib/i18n/format';

interface PlanCostProps {
  subscription: Subscription;
  preview: PlanPreview;
}

/** What a change of plan costs or credits now, and when it takes effect. */
export function PlanCost({ subscription, preview }: PlanCostProps): ReactNode {
  const t = useTranslations('subscriptions.plan.cost');
  const { money } = useFormat();
  const { status, isPhysical, currency } = subscription;
  const { amountDue, credit, shipsNow, prorationDate, renewsAt } = preview;
  const later = prorationDate ? 'proratedDelivery' : 'nextDelivery';
  const forGoods = shipsNow ? 'deliveryNow' : later;
  const afterTrial = isPhysical ? forGoods : 'prorated';
  return (
    <Notice tone="info">
      <p className="font-semibold">
        {amountDue > 0 ? t('due', { amount: money(amountDue, currency) }) : t('nothingDue')}
      </p>
      <p>{t.rich(status === 'trialing' ? 'trial' : afterTrial, dateTag(renewsAt))}</p>
      {credit > 0 && <p className="mt-2">{t('credit', { amount: money(credit, currency) })}</p>}
    </Notice>
  );
}
