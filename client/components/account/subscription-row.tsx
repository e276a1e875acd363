import type { Subscription } from '@markethall/shared';
import { ArrowUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { LocalTime } from '@/components/ui/local-time';
import { Thumbnail } from '@/components/ui/picture';
import { Price } from '@/components/ui/price';
import { callApi } from '@/lib/api/browser';
import { leaveFor } from '@/lib/leave';
import { subscriptionState } from './subscription-state';

export function SubscriptionRow({ subscription }: { subscription: Subscription }): ReactNode {
  const { id, item, shop, amount, currency } = subscription;
  const { label, tone, text, date, isOver } = subscriptionState(subscription);

  async function openPortal(): Promise<void> {
    const { url } = await callApi('POST /subscriptions/:subscriptionId/portal-link', {
      params: { subscriptionId: id },
    });
    await leaveFor(url);
  }

  return (
    <li className="flex flex-wrap items-center gap-4 p-4 text-sm sm:px-6">
      <Thumbnail image={item.image} large />
      <div className="min-w-0 flex-1 basis-48 space-y-0.5">
        <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
          <p className="font-medium">
            {[item.title, item.variantTitle].filter(Boolean).join(' · ')}
          </p>
          <Badge label={label} tone={tone} />
        </div>
        <p className="text-muted">
          <Price amount={amount} currency={currency} interval={item.interval} /> · {shop.name}
        </p>
        <p className="text-[13px] text-muted">
          {text} {date && <LocalTime value={date} />}
        </p>
      </div>
      {isOver ? (
        <ButtonLink
          href={`/products/${item.productSlug}`}
          variant="secondary"
          className="max-sm:w-full"
        >
          Subscribe again
        </ButtonLink>
      ) : (
        <ActionButton variant="secondary" className="max-sm:w-full" action={openPortal}>
          Manage or cancel <ArrowUpRight />
        </ActionButton>
      )}
    </li>
  );
}
