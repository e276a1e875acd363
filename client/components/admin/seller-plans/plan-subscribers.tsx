import type { SellerPlanSubscription } from '@markethall/shared';
import { Store } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PlanBadge, PlanDate } from '@/components/staff/sellers/plan-status';
import { useSellerPlanText } from '@/components/storefront/selling/use-seller-plan-text';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import type { Saved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { usePagedList } from '@/lib/api/use-paged-list';

export function PlanSubscribers({ onSaved }: { onSaved: Saved }): ReactNode {
  const t = useTranslations('sellerPlans.subscribers');
  const list = usePagedList('GET /admin/plan-subscriptions', {});
  const empty = <EmptyState icon={Store} title={t('empty.title')} text={t('empty.text')} />;
  return (
    <Panel title={t('title')} description={t('description')} flush>
      <Paged list={list} empty={empty}>
        {(subscriptions) => (
          <ul aria-label={t('title')} className="divide-y">
            {subscriptions.map((subscription) => (
              <Subscriber key={subscription.id} subscription={subscription} onSaved={onSaved} />
            ))}
          </ul>
        )}
      </Paged>
    </Panel>
  );
}

interface SubscriberProps {
  subscription: SellerPlanSubscription;
  onSaved: Saved;
}

function Subscriber({ subscription, onSaved }: SubscriberProps): ReactNode {
  const t = useTranslations('sellerPlans.subscribers.end');
  const { priceOf, benefitsOf } = useSellerPlanText();
  const { id, shop, plan } = subscription;

  async function end(): Promise<void> {
    const params = { planSubscriptionId: id };
    await callApi('POST /admin/plan-subscriptions/:planSubscriptionId/end', { params });
    await onSaved(t('done'));
  }

  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3.5 text-sm sm:px-6">
      <div className="min-w-0 grow basis-72">
        <p className="flex flex-wrap items-center gap-2 font-medium">
          {shop.name} <PlanBadge subscription={subscription} />
        </p>
        <p className="mt-0.5 text-[13px] text-muted">
          {[plan.name, priceOf(plan), ...benefitsOf(plan)].join(' · ')}
        </p>
      </div>
      <p className="text-[13px] text-muted max-sm:grow">
        <PlanDate subscription={subscription} />
      </p>
      <ConfirmDialog
        title={t('title', { shop: shop.name })}
        description={t('text')}
        confirmLabel={t('button')}
        cancelLabel={t('keep')}
        action={end}
      >
        <Button variant="secondary" size="sm" aria-label={t('label', { shop: shop.name })}>
          {t('button')}
        </Button>
      </ConfirmDialog>
    </li>
  );
}
