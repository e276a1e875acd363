import type { SellerPlanSubscription, ShopPlan } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useHasRole, useShopParams } from '@/components/staff/dashboard/shop-context';
import { PlanBadge, PlanDate } from '@/components/staff/sellers/plan-status';
import { useSellerPlanText } from '@/components/storefront/selling/use-seller-plan-text';
import { ActionButton } from '@/components/ui/action-button';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import type { Saved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';

export interface PlanProps {
  shopPlan: ShopPlan;
  onSaved: Saved;
}

type CurrentPlanProps = PlanProps & { subscription: SellerPlanSubscription };

export function CurrentPlan(props: CurrentPlanProps): ReactNode {
  const t = useTranslations('sellerPlans.shop');
  const isShopOwner = useHasRole('owner');
  const { priceOf, benefitsOf } = useSellerPlanText();
  const { subscription, shopPlan } = props;
  const { plan } = subscription;
  const isOffered = shopPlan.plans.some(({ termsId }) => termsId === plan.termsId);
  return (
    <Panel
      title={
        <span className="flex flex-wrap items-center gap-2">
          {plan.name} <PlanBadge subscription={subscription} />
        </span>
      }
      description={<PlanDate subscription={subscription} />}
      action={isShopOwner && <CancelOrResume {...props} />}
    >
      <ul className="flex flex-wrap gap-x-8 gap-y-1 text-sm">
        {[priceOf(plan), ...benefitsOf(plan)].map((fact) => (
          <li key={fact}>{fact}</li>
        ))}
      </ul>
      {!isOffered && <p className="text-sm text-muted">{t('olderTerms')}</p>}
    </Panel>
  );
}

function CancelOrResume({ subscription, onSaved }: CurrentPlanProps): ReactNode {
  const t = useTranslations('sellerPlans.shop');
  const params = useShopParams();

  async function act(step: 'cancel' | 'resume'): Promise<void> {
    await callApi(`POST /sellers/:sellerId/plan/${step}`, { params });
    await onSaved(t(`${step}.done`));
  }

  if (subscription.cancelAt)
    return <ActionButton action={() => act('resume')}>{t('resume.button')}</ActionButton>;
  return (
    <ConfirmDialog
      title={t('cancel.title', { plan: subscription.plan.name })}
      description={t(subscription.status === 'active' ? 'cancel.atPeriodEnd' : 'cancel.now')}
      confirmLabel={t('cancel.button')}
      cancelLabel={t('cancel.keep')}
      action={() => act('cancel')}
    >
      <Button variant="secondary">{t('cancel.button')}</Button>
    </ConfirmDialog>
  );
}
