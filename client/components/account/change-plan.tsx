import type { PlanChange, Subscription } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { Choice, CHOICE_CARD } from '@/components/dashboard/choices';
import { FormDialog } from '@/components/dashboard/form-dialog';
import type { Saved } from '@/components/dashboard/use-saved';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { callApi } from '@/lib/api/browser';
import { useApi } from '@/lib/api/use-api';
import { variantName } from '@/lib/words';

export interface SubscriptionProps {
  subscription: Subscription;
  saved: Saved;
}

/** Shows nothing unless the product has another plan. */
export function ChangePlan({ subscription, saved }: SubscriptionProps): ReactNode {
  const { id, item, status, amount, currency } = subscription;
  const params = { subscriptionId: id };
  const options = useApi('GET /subscriptions/:subscriptionId/plans', { params });
  const plans = options.data?.data ?? [];
  if (plans.length === 0) return null;

  async function change(body: PlanChange): Promise<void> {
    try {
      await callApi('POST /subscriptions/:subscriptionId/plan', { params, body });
      await saved('Your plan has changed.');
    } finally {
      // Also after a refusal, which may be over a price that has changed.
      void options.mutate();
    }
  }

  return (
    <FormDialog<PlanChange>
      trigger={
        <Button variant="secondary" size="sm">
          Change plan
        </Button>
      }
      title="Change your plan"
      description={`You now pay ${formatMoney(amount, currency)} a ${item.interval} for ${item.title}.`}
      submitLabel="Change plan"
      read={({ required }) => {
        const variantId = required('variantId', 'Choose a plan.');
        const chosen = plans.find((plan) => plan.variantId === variantId);
        return { variantId, expectedAmount: chosen?.amount };
      }}
      save={change}
    >
      <fieldset className="min-w-0 space-y-2">
        <legend className="mb-1.5 text-sm font-medium">New plan</legend>
        {plans.map((plan, index) => (
          <Choice
            key={plan.variantId}
            type="radio"
            name="variantId"
            value={plan.variantId}
            defaultChecked={index === 0}
            className={CHOICE_CARD}
            label={variantName(plan)}
            hint={`${formatMoney(plan.amount, currency)} a ${plan.interval}, with any shipping and tax`}
          />
        ))}
      </fieldset>
      <Notice tone="info">
        {status === 'trialing'
          ? 'Your free trial goes on, and the new price starts when it ends.'
          : 'Your unused time is credited, and the difference is charged at once. Credit that is left over goes towards your next payments.'}
      </Notice>
    </FormDialog>
  );
}
