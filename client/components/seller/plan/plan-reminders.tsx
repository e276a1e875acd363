import { CreditCard } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { WaitingCard } from '@/components/staff/dashboard/waiting-card';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { useShopPlan } from './use-shop-plan';

/** A to-do card for a plan whose payment failed. */
export function WaitingPlanPayment(): ReactNode {
  const t = useTranslations('sellerPlans.unpaid');
  const subscription = useShopPlan().data?.subscription;
  if (!subscription || subscription.status === 'active') return null;
  const title = t(`${subscription.status}.title`, { plan: subscription.plan.name });
  return (
    <WaitingCard
      page={{ data: [subscription], nextCursor: null }}
      href="/seller/plan"
      icon={CreditCard}
      tone="bad"
      title={() => title}
      advice={t('advice')}
    />
  );
}

/** Shows nothing until the shop has used all of its product limit. */
export function ProductLimitNotice(): ReactNode {
  const t = useTranslations('sellerPlans.shop');
  const { data } = useShopPlan();
  if (!data?.productLimit || data.publishedProducts < data.productLimit) return null;
  return (
    <Notice tone="info">
      {t('atLimit', { count: data.publishedProducts, limit: data.productLimit })}{' '}
      {data.plans.length > 0 && <Link href="/seller/plan">{t('comparePlans')}</Link>}
    </Notice>
  );
}
