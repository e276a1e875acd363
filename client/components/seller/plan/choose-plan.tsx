import type { SellerPlan, SellerPlanQuote, ShopPlan } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { useSellerPlanText } from '@/components/storefront/selling/use-seller-plan-text';
import { AmountList } from '@/components/ui/amount-list';
import { Async } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { FormDialog } from '@/components/ui/form-dialog';
import { LocalTime } from '@/components/ui/local-time';
import { Notice } from '@/components/ui/notice';
import { useSite } from '@/components/ui/site/site-context';
import { LoadingRows } from '@/components/ui/states';
import { callApi } from '@/lib/api/browser';
import { useApiOnce } from '@/lib/api/use-api';
import { useReload } from '@/lib/api/use-reload';
import { hardNavigate } from '@/lib/hard-navigate';
import { useFormat } from '@/lib/i18n/format';
import type { PlanProps } from './current-plan';

type ChoiceProps = PlanProps & { plan: SellerPlan };

export function SubscribeDialog({ plan, shopPlan }: ChoiceProps): ReactNode {
  const t = useTranslations('sellerPlans.subscribe');
  const { priceOf } = useSellerPlanText();
  const params = useShopParams();
  const withReload = useReloadOnFailure();
  return (
    <FormDialog
      trigger={<Button aria-label={t('title', { plan: plan.name })}>{t('button')}</Button>}
      title={t('title', { plan: plan.name })}
      description={t('description', { price: priceOf(plan) })}
      submitLabel={t('submit')}
      read={() => ({ planId: plan.id, termsId: plan.termsId })}
      save={async (body) => {
        const { url } = await withReload(callApi('POST /sellers/:sellerId/plan', { params, body }));
        await hardNavigate(url);
      }}
    >
      <Consequences plan={plan} shopPlan={shopPlan} />
    </FormDialog>
  );
}

export function SwitchDialog({ plan, shopPlan, onSaved }: ChoiceProps): ReactNode {
  const t = useTranslations('sellerPlans.switch');
  const params = useShopParams();
  const withReload = useReloadOnFailure();
  return (
    <FormDialog
      trigger={
        <Button variant="secondary" aria-label={t('title', { plan: plan.name })}>
          {t('button')}
        </Button>
      }
      title={t('title', { plan: plan.name })}
      description={t('description')}
      submitLabel={t('submit')}
      read={({ required }) => ({
        planId: plan.id,
        termsId: plan.termsId,
        expectedAmount: Number(required('amountDue', t('waitForCost'))),
      })}
      save={async (body) => {
        const { pendingPlan } = await withReload(
          callApi('POST /sellers/:sellerId/plan/change', { params, body }),
        );
        await onSaved(t(pendingPlan ? 'pending' : 'done', { plan: plan.name }));
      }}
    >
      <Consequences plan={plan} shopPlan={shopPlan} />
      <Cost plan={plan} />
    </FormDialog>
  );
}

/** A failure may mean that the plan or the cost has changed, so the dialog must show the new one. */
function useReloadOnFailure(): <Result>(request: Promise<Result>) => Promise<Result> {
  const reload = useReload();
  return (request) =>
    request.catch((error: unknown) => {
      void reload();
      throw error;
    });
}

function Consequences({ plan, shopPlan }: { plan: SellerPlan; shopPlan: ShopPlan }): ReactNode {
  const t = useTranslations('sellerPlans.shop');
  const format = useFormat();
  const { benefitsOf } = useSellerPlanText();
  const { ownCommissionPercent: own, publishedProducts: count } = shopPlan;
  const limit = plan.productLimit;
  return (
    <>
      <ul className="list-disc space-y-1 pl-5 text-sm">
        {benefitsOf(plan).map((benefit) => (
          <li key={benefit}>{benefit}</li>
        ))}
      </ul>
      {own !== null && <Notice tone="warn">{t('ownRate', { rate: format.percent(own) })}</Notice>}
      {limit !== null && count > limit && (
        <Notice tone="warn">{t('overLimit', { count, limit })}</Notice>
      )}
    </>
  );
}

/** Rendered only while its dialog is open, because each quote is a request to Stripe. */
function Cost({ plan }: { plan: SellerPlan }): ReactNode {
  const quote = useApiOnce('GET /sellers/:sellerId/plan/change', {
    params: useShopParams(),
    query: { planId: plan.id, termsId: plan.termsId },
  });
  return (
    <Async of={quote} loading={<LoadingRows rows={1} />}>
      {(loaded) => <Quote plan={plan} quote={loaded} />}
    </Async>
  );
}

function Quote({ plan, quote }: { plan: SellerPlan; quote: SellerPlanQuote }): ReactNode {
  const t = useTranslations('sellerPlans.switch');
  const { priceOf } = useSellerPlanText();
  const { currency } = useSite().marketplace;
  const { amountDue, carriedOver, renewsAt } = quote;
  return (
    <div className="space-y-2.5 rounded-xl bg-sunken p-4">
      <input type="hidden" name="amountDue" value={amountDue} />
      <AmountList
        currency={currency}
        lines={[
          { label: t('dueNow'), amount: amountDue, total: true },
          carriedOver < 0 && { label: t('credit'), amount: -carriedOver },
          carriedOver > 0 && { label: t('addedLater'), amount: carriedOver },
        ]}
      />
      <p className="text-sm text-muted">
        {t.rich('then', { price: priceOf(plan), date: () => <LocalTime value={renewsAt} /> })}
      </p>
    </div>
  );
}
