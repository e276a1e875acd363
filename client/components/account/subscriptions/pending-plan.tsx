import { ArrowUpRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { buttonClass } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { callApi } from '@/lib/api/browser';
import { usePlanLabels } from '@/lib/use-plan-labels';
import type { SubscriptionProps } from './change-plan';

/** A change of plan that is waiting for the buyer to confirm its payment with their bank. */
export function PendingPlan({ subscription, saved }: SubscriptionProps): ReactNode {
  const t = useTranslations('subscriptions.plan');
  const { variantName } = usePlanLabels();
  const { id: subscriptionId, pendingPlan, item } = subscription;
  if (!pendingPlan) return null;

  async function discard(): Promise<void> {
    const after = await callApi('DELETE /subscriptions/:subscriptionId/pending-plan', {
      params: { subscriptionId },
    });
    // It may have been paid in another tab.
    await saved(after.item.variantId === item.variantId ? t('pending.discarded') : t('changed'));
  }

  return (
    <div className="col-span-2 sm:col-span-1 sm:col-start-2">
      <Notice tone="warn">
        <p className="font-semibold">{t('pending.title', { plan: variantName(pendingPlan) })}</p>
        <p>{t('pending.text')}</p>
        <div className="mt-3 flex flex-wrap gap-2">
          {/* Stripe's invoice page has no way back, so it opens in a new tab. */}
          <a
            href={pendingPlan.paymentUrl}
            target="_blank"
            rel="noreferrer"
            className={`${buttonClass({ size: 'sm' })} no-underline!`}
          >
            {t('pending.pay')} <ArrowUpRight />
          </a>
          <ActionButton variant="secondary" size="sm" action={discard}>
            {t('pending.discard')}
          </ActionButton>
        </div>
      </Notice>
    </div>
  );
}
