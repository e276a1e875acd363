'use client';

import type { SellerPlan, ShopPlan } from '@markethall/shared';
import { ArrowUpRight, BadgePercent } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DashboardSection } from '@/components/staff/dashboard/dashboard-section';
import { useHasRole, useShopParams } from '@/components/staff/dashboard/shop-context';
import { PlanCards } from '@/components/storefront/selling/plan-cards';
import { ActionButton } from '@/components/ui/action-button';
import { Async } from '@/components/ui/async';
import { Card } from '@/components/ui/card';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { EmptyState, LoadingRows } from '@/components/ui/states';
import { useSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { hardNavigate } from '@/lib/hard-navigate';
import { useFormat } from '@/lib/i18n/format';
import { SubscribeDialog, SwitchDialog } from './choose-plan';
import { CurrentPlan, type PlanProps } from './current-plan';
import { UnpaidInvoice } from './unpaid-invoice';
import { useFreshShopPlan } from './use-shop-plan';

export function PlanPage(): ReactNode {
  const t = useTranslations('sellerPlans.shop');
  const params = useShopParams();
  const isShopOwner = useHasRole('owner');
  const { plan, isFresh } = useFreshShopPlan();
  const onSaved = useSaved(plan);

  async function openPortal(): Promise<void> {
    const { url } = await callApi('POST /sellers/:sellerId/plan/portal-link', { params });
    await hardNavigate(url);
  }

  return (
    <FocusKeeper state={isFresh ? JSON.stringify(plan.data) : undefined}>
      <PageHeader title={t('title')} description={t(isShopOwner ? 'description' : 'askAnOwner')}>
        {isShopOwner && plan.data?.hasBillingHistory && (
          <ActionButton variant="secondary" action={openPortal}>
            {t('portal')} <ArrowUpRight />
          </ActionButton>
        )}
      </PageHeader>
      {isFresh ? (
        <Async of={plan}>{(shopPlan) => <Plans shopPlan={shopPlan} onSaved={onSaved} />}</Async>
      ) : (
        <LoadingRows />
      )}
    </FocusKeeper>
  );
}

function Plans(props: PlanProps): ReactNode {
  const t = useTranslations('sellerPlans.shop');
  const format = useFormat();
  const { subscription, plans, ownCommissionPercent: own } = props.shopPlan;
  if (!subscription && plans.length === 0) {
    return (
      <Card>
        <EmptyState icon={BadgePercent} title={t('empty.title')} text={t('empty.text')} />
      </Card>
    );
  }
  return (
    <>
      <UnpaidInvoice {...props} />
      {own !== null && <Notice tone="warn">{t('ownRate', { rate: format.percent(own) })}</Notice>}
      {subscription && <CurrentPlan {...props} subscription={subscription} />}
      {plans.length > 0 && (
        <DashboardSection title={t('available')}>
          <PlanCards plans={plans} footerOf={(plan) => <Footer {...props} plan={plan} />} />
          <p className="text-[13px] text-muted">{t('footnote')}</p>
        </DashboardSection>
      )}
    </>
  );
}

function Footer({ plan, ...props }: PlanProps & { plan: SellerPlan | null }): ReactNode {
  const t = useTranslations('sellerPlans.shop');
  const isShopOwner = useHasRole('owner');
  const { subscription } = props.shopPlan;
  const applying = subscription?.status === 'lapsed' ? undefined : subscription?.plan;
  if (plan?.termsId === applying?.termsId)
    return <p className="text-center text-sm font-medium text-muted">{t('current')}</p>;
  if (!plan || !isShopOwner) return null;
  if (!subscription) return <SubscribeDialog {...props} plan={plan} />;
  return canSwitch(props.shopPlan) && <SwitchDialog {...props} plan={plan} />;
}

function canSwitch({ subscription, pendingPlan }: ShopPlan): boolean {
  return subscription?.status === 'active' && !subscription.cancelAt && !pendingPlan;
}
