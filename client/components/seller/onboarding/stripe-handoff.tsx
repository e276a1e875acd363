'use client';

import { CloudOff, LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useSearchParams } from 'next/navigation';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { rememberShop } from '@/components/seller/dashboard/shop-cookie';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { Button, ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/states';
import { callApi } from '@/lib/api/browser';
import { messageOf } from '@/lib/api/errors';
import { stripeLink } from './stripe-links';

/**
 * Stripe redirects here after onboarding. We refresh the account because its webhook may be late.
 */
export function StripeReturn(): ReactNode {
  const t = useTranslations('seller.stripe.handoff');
  async function refresh(sellerId: string): Promise<string> {
    await callApi('POST /sellers/:sellerId/refresh', { params: { sellerId } });
    rememberShop(sellerId);
    return '/seller';
  }
  return <Handoff title={t('checking')} findDestination={refresh} />;
}

/** Stripe sends a seller here when a link has expired or was used before. */
export function StripeRefresh(): ReactNode {
  const t = useTranslations('seller.stripe.handoff');
  const page = useSearchParams().get('to') === 'dashboard' ? 'dashboard' : 'onboarding';
  return (
    <Handoff title={t('leaving')} findDestination={(sellerId) => stripeLink(sellerId, page)} />
  );
}

interface HandoffProps {
  title: string;
  findDestination: (sellerId: string) => Promise<string>;
}

/** A page that only redirects. It replaces its history entry, so Back skips it. */
function Handoff({ title, findDestination }: HandoffProps): ReactNode {
  const t = useTranslations('seller.stripe.handoff');
  const shown = useShopParams();
  const sellerId = useSearchParams().get('shop') ?? shown.sellerId;
  const [failure, setFailure] = useState<string | null>(null);
  const find = useEffectEvent(findDestination);

  useEffect(() => {
    if (failure) return;
    find(sellerId).then(
      (url) => location.replace(url),
      (error: unknown) => setFailure(messageOf(error)),
    );
  }, [sellerId, failure]);

  if (!failure) {
    return (
      <div className="[&_svg]:animate-spin">
        <EmptyState wholePage icon={LoaderCircle} title={title} text={t('wait')} />
      </div>
    );
  }
  return (
    <EmptyState wholePage icon={CloudOff} tone="bad" title={t('failed')} text={failure}>
      <Button onClick={() => setFailure(null)}>{t('tryAgain')}</Button>
      <ButtonLink href="/seller" variant="secondary">
        {t('goToShop')}
      </ButtonLink>
    </EmptyState>
  );
}
