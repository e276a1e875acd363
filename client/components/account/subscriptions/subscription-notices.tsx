import type { Subscription } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { SubscriptionState } from '@/components/sales/subscriptions/subscription-state';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { useFormat } from '@/lib/i18n/format';

interface SubscriptionNoticesProps {
  subscription: Subscription;
  state: SubscriptionState;
}

/** What the buyer should know about a subscription's state, stock and credit. */
export function SubscriptionNotices({ subscription, state }: SubscriptionNoticesProps): ReactNode {
  const t = useTranslations('subscriptions.notices');
  const { money } = useFormat();
  const { orderId, shop, credit, amountOwed, currency, cancelAt, isOutOfStock } = subscription;
  const { key, tone, isOver } = state;
  const isEnding = Boolean(isOver ?? cancelAt);
  const order = (text: ReactNode): ReactNode => <Link href={`/orders/${orderId}`}>{text}</Link>;

  return (
    <div className="col-span-2 space-y-2 empty:hidden sm:col-span-1 sm:col-start-2">
      {(key === 'paymentFailed' || key === 'starting' || key === 'renewalsPaused') && (
        <Notice tone={tone === 'bad' ? 'warn' : 'info'}>{t(key)}</Notice>
      )}
      {isOutOfStock && <Notice tone="warn">{t.rich('outOfStock', { order })}</Notice>}
      {credit > 0 && (
        <Notice tone="info">
          {t.rich(isEnding ? 'unusedCredit' : 'credit', {
            amount: money(credit, currency),
            shop: shop.name,
            order,
          })}
        </Notice>
      )}
      {amountOwed > 0 && !isEnding && (
        <Notice tone="info">{t('owed', { amount: money(amountOwed, currency) })}</Notice>
      )}
    </div>
  );
}
