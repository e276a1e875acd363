import type { PlanChange, Subscription } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Choice, CHOICE_CARD } from '@/components/ui/choices';
import { FormDialog } from '@/components/ui/form-dialog';
import { Notice } from '@/components/ui/notice';
import type { Saved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { useApi } from '@/lib/api/use-api';
import { useFormat } from '@/lib/i18n/format';
import { usePlanLabels } from '@/lib/use-plan-labels';

export interface SubscriptionProps {
  subscription: Subscription;
  saved: Saved;
}

/** Shows nothing unless the product has another plan. */
export function ChangePlan({ subscription, saved }: SubscriptionProps): ReactNode {
  const t = useTranslations('subscriptions.plan');
  const format = useFormat();
  const { variantName } = usePlanLabels();
  const { id, item, status, amount, currency } = subscription;
  const params = { subscriptionId: id };
  const options = useApi('GET /subscriptions/:subscriptionId/plans', { params });
  const plans = options.data?.data ?? [];
  if (plans.length === 0) return null;

  async function change(body: PlanChange): Promise<void> {
    try {
      const { pendingPlan } = await callApi('POST /subscriptions/:subscriptionId/plan', {
        params,
        body,
      });
      await saved(pendingPlan ? t('pending.started') : t('changed'));
    } finally {
      // Reload after a failure too, because the cause may be a changed price.
      void options.mutate();
    }
  }

  return (
    <FormDialog<PlanChange>
      trigger={
        <Button variant="secondary" size="sm">
          {t('change')}
        </Button>
      }
      title={t('title')}
      description={t('description', {
        price: format.money(amount, currency),
        interval: item.interval ?? 'month',
        product: item.title,
      })}
      submitLabel={t('change')}
      read={({ required }) => {
        const variantId = required('variantId', t('choose'));
        const chosen = plans.find((plan) => plan.variantId === variantId);
        return { variantId, expectedAmount: chosen?.amount, allowPending: true };
      }}
      save={change}
    >
      <fieldset className="min-w-0 space-y-2">
        <legend className="mb-1.5 text-sm font-medium">{t('newPlan')}</legend>
        {plans.map((plan, index) => (
          <Choice
            key={plan.variantId}
            type="radio"
            name="variantId"
            value={plan.variantId}
            defaultChecked={index === 0}
            className={CHOICE_CARD}
            label={variantName(plan)}
            hint={t('price', {
              price: format.money(plan.amount, currency),
              interval: plan.interval,
            })}
          />
        ))}
      </fieldset>
      <Notice tone="info">{status === 'trialing' ? t('duringTrial') : t('prorated')}</Notice>
    </FormDialog>
  );
}
