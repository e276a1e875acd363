import type { PlanChange, PlanOption, PlanPreview, Subscription } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useState } from 'react';
import useSWR from 'swr';
import { Async } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { Choice, CHOICE_CARD } from '@/components/ui/choices';
import { FormDialog } from '@/components/ui/form-dialog';
import { LoadingRows } from '@/components/ui/states';
import type { Saved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { ApiError } from '@/lib/api/errors';
import { useApi } from '@/lib/api/use-api';
import { useFormat } from '@/lib/i18n/format';
import { usePlanLabels } from '@/lib/use-plan-labels';
import { DiscountNote } from './discount-note';
import { PlanCost } from './plan-cost';

export interface SubscriptionProps {
  subscription: Subscription;
  saved: Saved;
}

/** The plan whose cost is on screen. */
type Shown = { plan: PlanOption; preview: PlanPreview };

/** Shows nothing unless the product has another plan. */
export function ChangePlan({ subscription, saved }: SubscriptionProps): ReactNode {
  const t = useTranslations('subscriptions.plan');
  const format = useFormat();
  const { id, item, amount, currency, pausedAt, skippedRenewalAt, isPeriodSkipped } = subscription;
  const params = { subscriptionId: id };
  const options = useApi('GET /subscriptions/:subscriptionId/plans', { params });
  const [shown, setShown] = useState<Shown>();
  const [attempt, setAttempt] = useState(0);
  const plans = options.data?.data ?? [];
  // A move changes what the plans cost, and a pause changes which are available.
  const { mutate } = options;
  useEffect(() => void mutate(), [mutate, amount, pausedAt, skippedRenewalAt, isPeriodSkipped]);
  if (plans.length === 0) return null;

  async function change(): Promise<void> {
    if (!shown) throw new ApiError(t('waitForCost'));
    const body: PlanChange = {
      variantId: shown.plan.variantId,
      expectedAmount: shown.plan.amount,
      expectedAmountDue: shown.preview.amountDue,
      prorationDate: shown.preview.prorationDate ?? undefined,
      allowPending: true,
    };
    try {
      const { pendingPlan } = await callApi('POST /subscriptions/:subscriptionId/plan', {
        params,
        body,
      });
      await saved(pendingPlan ? t('pending.started') : t('changed'));
    } catch (error) {
      // The cause may be a changed price, so show the current one.
      setAttempt(attempt + 1);
      throw error;
    } finally {
      void options.mutate();
    }
  }

  const amountDue = shown?.preview.amountDue;
  return (
    <FormDialog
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
      submitLabel={
        amountDue ? t('payAndChange', { amount: format.money(amountDue, currency) }) : t('change')
      }
      read={() => undefined}
      save={change}
    >
      <PlanChoice subscription={subscription} plans={plans} attempt={attempt} onShown={setShown} />
    </FormDialog>
  );
}

interface PlanChoiceProps {
  subscription: Subscription;
  plans: PlanOption[];
  /** The cost is loaded again when this changes. */
  attempt: number;
  onShown: (shown: Shown | undefined) => void;
}

function PlanChoice({ subscription, plans, attempt, onShown }: PlanChoiceProps): ReactNode {
  const t = useTranslations('subscriptions.plan');
  const format = useFormat();
  const tCoupon = useTranslations('subscriptions.discount');
  const { variantName } = usePlanLabels();
  const [visit] = useState(Math.random);
  const [chosenId, setChosenId] = useState<string>();
  const plan = plans.find(({ variantId }) => variantId === chosenId) ?? plans[0];
  // The cost must not change while the buyer reads it.
  const loaded = useSWR<PlanPreview, unknown, [string, number, number] | undefined>(
    plan && [plan.variantId, visit, attempt],
    ([variantId]) =>
      callApi('POST /subscriptions/:subscriptionId/plan-preview', {
        params: { subscriptionId: subscription.id },
        body: { variantId },
      }),
    {
      revalidateOnFocus: false,
      revalidateOnReconnect: false,
      revalidateIfStale: false,
      keepPreviousData: false,
    },
  );
  const preview = loaded.data;
  useEffect(() => onShown(plan && preview && { plan, preview }), [plan, preview, onShown]);

  return (
    <>
      <fieldset className="min-w-0 space-y-2">
        <legend className="mb-1.5 text-sm font-medium">{t('newPlan')}</legend>
        {plans.map((option) => (
          <Choice
            key={option.variantId}
            type="radio"
            name="variantId"
            value={option.variantId}
            checked={option === plan}
            onChange={() => setChosenId(option.variantId)}
            className={CHOICE_CARD}
            label={variantName(option)}
            hint={t('price', {
              price: format.money(option.amount, subscription.currency),
              interval: option.interval,
            })}
          />
        ))}
      </fieldset>
      {plan && subscription.discount && (
        <p className="text-[13px] text-muted">
          {plan.discount ? (
            <DiscountNote discount={plan.discount} currency={subscription.currency} />
          ) : (
            tCoupon('notKept')
          )}
        </p>
      )}
      <div aria-live="polite">
        <Async of={loaded} loading={<LoadingRows rows={1} />}>
          {(data) => <PlanCost subscription={subscription} preview={data} />}
        </Async>
      </div>
    </>
  );
}
