import type { Subscription } from '@markethall/shared';
import { CircleCheck, CircleSlash, Package } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { StateBadge, StateText } from '@/components/sales/subscriptions/state-labels';
import {
  type SubscriptionState,
  subscriptionState,
} from '@/components/sales/subscriptions/subscription-state';
import { ButtonLink } from '@/components/ui/button';
import { LocalTime } from '@/components/ui/local-time';
import { Price } from '@/components/ui/price';
import { Thumbnail } from '@/components/ui/responsive-image';
import type { SubscriptionProps } from './change-plan';
import { DiscountNote } from './discount-note';
import { PendingPlan } from './pending-plan';
import { SubscriptionActions } from './subscription-actions';
import { SubscriptionFiles } from './subscription-files';
import { SubscriptionNotices } from './subscription-notices';

export function SubscriptionRow({ subscription, saved }: SubscriptionProps): ReactNode {
  const t = useTranslations('subscriptions.row');
  const { item, shop, amount, currency, shippingAddress } = subscription;
  const state = subscriptionState(subscription);

  return (
    <li className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-4 gap-y-3 p-4 text-sm sm:px-6 sm:py-5">
      <Thumbnail image={item.image} large />
      <div className="space-y-0.5">
        <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
          <p className="font-medium">
            {[item.title, item.variantTitle].filter(Boolean).join(' · ')}
          </p>
          <StateBadge state={state} />
        </div>
        <p className="text-muted">
          <Price amount={amount} currency={currency} interval={item.interval} /> · {shop.name}
        </p>
        <div className="flex flex-wrap gap-x-4 gap-y-0.5 text-[13px] text-muted">
          <p>
            <StateText state={state} />
          </p>
          {subscription.isPhysical ? (
            <NextDelivery state={state} />
          ) : (
            <Access subscription={subscription} />
          )}
        </div>
        {subscription.discount && !state.isOver && (
          <p className="text-[13px] text-muted">
            <DiscountNote discount={subscription.discount} currency={currency} />
          </p>
        )}
        {shippingAddress && !state.isOver && (
          <p className="text-[13px] text-muted">
            {t('shipsTo', {
              name: shippingAddress.name,
              street: shippingAddress.line1,
              city: shippingAddress.city,
            })}
          </p>
        )}
      </div>
      <SubscriptionNotices subscription={subscription} state={state} />
      <PendingPlan subscription={subscription} saved={saved} />
      <SubscriptionFiles subscription={subscription} />
      <div className="col-span-2 flex flex-wrap gap-2 sm:col-span-1 sm:col-start-2">
        {state.isOver ? (
          <ButtonLink href={`/products/${item.productSlug}`} variant="secondary" size="sm">
            {t('subscribeAgain')}
          </ButtonLink>
        ) : (
          <SubscriptionActions subscription={subscription} saved={saved} />
        )}
      </div>
    </li>
  );
}

function NextDelivery({ state: { key, date } }: { state: SubscriptionState }): ReactNode {
  const t = useTranslations('subscriptions.row');
  if (!date || (key !== 'active' && key !== 'trial')) return null;
  return (
    <p className="flex items-center gap-1.5">
      <Package className="size-3.5" />
      <span>{t.rich('nextDelivery', { date: () => <LocalTime value={date} /> })}</span>
    </p>
  );
}

function Access({
  subscription: { status, hasAccess },
}: {
  subscription: Subscription;
}): ReactNode {
  const t = useTranslations('subscriptions.row');
  const access = status === 'past_due' ? t('accessForNow') : t('access');
  return (
    <p className="flex items-center gap-1.5">
      {hasAccess ? (
        <CircleCheck className="size-3.5 text-good" />
      ) : (
        <CircleSlash className="size-3.5" />
      )}
      {hasAccess ? access : t('noAccess')}
    </p>
  );
}
