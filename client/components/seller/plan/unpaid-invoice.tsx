import { ArrowUpRight, CreditCard } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Callout } from '@/components/staff/dashboard/callout';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { ActionButton } from '@/components/ui/action-button';
import { buttonClass } from '@/components/ui/button';
import { LocalTime } from '@/components/ui/local-time';
import { callApi } from '@/lib/api/browser';
import type { PlanProps } from './current-plan';

/** Explains a failed renewal, or a change of plan that is waiting for its payment. */
export function UnpaidInvoice({ shopPlan, onSaved }: PlanProps): ReactNode {
  const t = useTranslations('sellerPlans.unpaid');
  const params = useShopParams();
  const { subscription, pendingPlan, invoiceUrl } = shopPlan;
  const state = pendingPlan ? 'pending' : subscription?.status;
  if (!subscription || !state || state === 'active') return null;

  async function discard(): Promise<void> {
    await callApi('DELETE /sellers/:sellerId/plan/change', { params });
    await onSaved(t('discarded'));
  }

  const { graceEndsAt } = subscription;
  return (
    <Callout
      icon={CreditCard}
      tone={state === 'lapsed' ? 'bad' : 'warn'}
      title={t(`${state}.title`, { plan: (pendingPlan ?? subscription.plan).name })}
      text={t.rich(`${state}.text`, {
        date: () => graceEndsAt && <LocalTime value={graceEndsAt} />,
      })}
    >
      {invoiceUrl && pendingPlan && (
        <ActionButton variant="secondary" action={discard}>
          {t('discard')}
        </ActionButton>
      )}
      {invoiceUrl && (
        // Stripe's invoice page has no way back, so it opens in a new tab.
        <a href={invoiceUrl} target="_blank" rel="noreferrer" className={buttonClass({})}>
          {t('pay')} <ArrowUpRight />
        </a>
      )}
    </Callout>
  );
}
