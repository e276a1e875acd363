'use client';

import { CloudOff, LoaderCircle } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { Button, ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/states';
import { callApi } from '@/lib/api/browser';
import { messageOf } from '@/lib/api/errors';
import { useShopParams } from './shop-context';
import { rememberShop } from './shop-cookie';
import { stripeLink } from './stripe-links';

/** Stripe sends a seller here after onboarding. Its webhook may be late, so we ask. */
export function StripeReturn(): ReactNode {
  async function refresh(sellerId: string): Promise<string> {
    await callApi('POST /sellers/:sellerId/refresh', { params: { sellerId } });
    rememberShop(sellerId);
    return '/seller';
  }
  return <Handoff title="Checking with Stripe" findDestination={refresh} />;
}

/** Stripe sends a seller here when a link has expired or was used before. */
export function StripeRefresh(): ReactNode {
  const page = useSearchParams().get('to') === 'dashboard' ? 'dashboard' : 'onboarding';
  return (
    <Handoff
      title="Taking you to Stripe"
      findDestination={(sellerId) => stripeLink(sellerId, page)}
    />
  );
}

interface HandoffProps {
  title: string;
  findDestination: (sellerId: string) => Promise<string>;
}

/** A page that is only passed through. It leaves no entry in the history, so Back skips it. */
function Handoff({ title, findDestination }: HandoffProps): ReactNode {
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
        <EmptyState wholePage icon={LoaderCircle} title={title} text="This takes a moment." />
      </div>
    );
  }
  return (
    <EmptyState wholePage icon={CloudOff} tone="bad" title="That did not work" text={failure}>
      <Button onClick={() => setFailure(null)}>Try again</Button>
      <ButtonLink href="/seller" variant="secondary">
        Go to your shop
      </ButtonLink>
    </EmptyState>
  );
}
