'use client';

import type { ManagedSellerPlan } from '@markethall/shared';
import { Archive, ArchiveRestore, BadgePercent, Store } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { RateRow } from '@/components/staff/dashboard/rate-row';
import { useSellerPlanText } from '@/components/storefront/selling/use-seller-plan-text';
import { ActionButton } from '@/components/ui/action-button';
import { Async } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { PageHeader } from '@/components/ui/page-header';
import { useSite } from '@/components/ui/site/site-context';
import { EmptyState } from '@/components/ui/states';
import { type Saved, useSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { useApi } from '@/lib/api/use-api';
import { useReload } from '@/lib/api/use-reload';
import { DefaultLimitDialog, PlanDialog } from './plan-dialogs';
import { PlanSubscribers } from './plan-subscribers';

export function SellerPlans(): ReactNode {
  const t = useTranslations('sellerPlans.admin');
  const plans = useApi('GET /admin/seller-plans', {});
  const onSaved = useSaved({ mutate: useReload() });

  return (
    <FocusKeeper state={plans.data?.data.filter(({ isRetired }) => isRetired).length}>
      <PageHeader title={t('title')} description={t('description')}>
        <PlanDialog onSaved={onSaved} />
      </PageHeader>
      <Card>
        <Async of={plans}>
          {({ data }) => (
            <>
              <ul aria-label={t('title')} className="divide-y">
                <WithoutPlan />
                {data.map((plan) => (
                  <PlanRow key={plan.id} plan={plan} onSaved={onSaved} />
                ))}
              </ul>
              {data.length === 0 && (
                <div className="border-t">
                  <EmptyState icon={BadgePercent} title={t('empty.title')} text={t('empty.text')} />
                </div>
              )}
            </>
          )}
        </Async>
      </Card>
      {Boolean(plans.data?.data.length) && <PlanSubscribers onSaved={onSaved} />}
    </FocusKeeper>
  );
}

function WithoutPlan(): ReactNode {
  const t = useTranslations('selling.plan');
  const { benefitsOf } = useSellerPlanText();
  const { commissionPercent, defaultProductLimit: productLimit } = useSite().marketplace;
  return (
    <RateRow
      icon={Store}
      title={t('none')}
      detail={benefitsOf({ commissionPercent, productLimit }).join(' · ')}
      value={t('free')}
    >
      <DefaultLimitDialog />
    </RateRow>
  );
}

function PlanRow({ plan, onSaved }: { plan: ManagedSellerPlan; onSaved: Saved }): ReactNode {
  const t = useTranslations('sellerPlans.admin');
  const { priceOf, benefitsOf } = useSellerPlanText();
  const { name } = plan;

  async function setRetired(isRetired: boolean): Promise<void> {
    const params = { sellerPlanId: plan.id };
    await callApi('PATCH /admin/seller-plans/:sellerPlanId', { params, body: { isRetired } });
    await onSaved(t(isRetired ? 'retire.done' : 'restore.done'));
  }

  return (
    <RateRow
      icon={plan.isRetired ? Archive : BadgePercent}
      title={plan.isRetired ? t('retired', { name }) : name}
      detail={benefitsOf(plan).join(' · ')}
      value={priceOf(plan)}
      valueNote={t('shopCount', { count: plan.subscriberCount })}
    >
      <PlanDialog plan={plan} onSaved={onSaved} />
      {plan.isRetired ? (
        <ActionButton
          variant="ghost"
          size="icon"
          aria-label={t('restore.button', { name })}
          action={() => setRetired(false)}
        >
          <ArchiveRestore />
        </ActionButton>
      ) : (
        <ConfirmDialog
          title={t('retire.title', { name })}
          description={t('retire.text')}
          confirmLabel={t('retire.confirm')}
          cancelLabel={t('keep')}
          action={() => setRetired(true)}
        >
          <Button variant="ghost" size="icon" aria-label={t('retire.button', { name })}>
            <Archive />
          </Button>
        </ConfirmDialog>
      )}
    </RateRow>
  );
}
