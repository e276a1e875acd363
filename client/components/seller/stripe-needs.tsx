import type { Requirement, Seller, SellerStatus } from '@markethall/shared';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { StatusLook } from '@/components/ui/tone';
import { OnboardingButton } from './stripe-links';

const STANDINGS: Record<SellerStatus, string> = {
  action_needed: 'Stripe needs a few details before it can take payments and pay you.',
  in_review:
    'Stripe is reviewing your details. There is nothing for you to do, and this page updates by itself.',
  rejected:
    'Stripe has rejected this account, so the shop cannot take payments. Stripe’s support can tell you more.',
  active: 'Stripe has verified you, and your shop can take payments.',
};

function lookOf({ waitingOn, due }: Requirement): StatusLook {
  if (waitingOn === 'stripe') return { label: 'Being checked', tone: 'info' };
  return due === 'now'
    ? { label: 'Needed now', tone: 'warn' }
    : { label: 'Needed later', tone: 'neutral' };
}

/** Where the shop stands with Stripe, what Stripe still needs, and the way to give it. */
export function StripeNeeds({ seller }: { seller: Seller }): ReactNode {
  const { status, requirements } = seller;
  const canAct =
    status === 'action_needed' ||
    (status !== 'rejected' && requirements.some(({ waitingOn }) => waitingOn === 'seller'));

  return (
    <div className="space-y-4 text-sm">
      <p className={status === 'rejected' ? 'text-bad' : 'text-muted'}>
        {STANDINGS[status]}
        {status === 'active' && !seller.payoutsEnabled && ' Payouts to your bank are on hold.'}
      </p>
      {requirements.length > 0 && (
        <ul aria-label="What Stripe still needs" className="max-w-xl divide-y rounded-xl border">
          {requirements.map((requirement, index) => (
            <li
              key={index}
              className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1 px-3.5 py-2.5"
            >
              <span className="min-w-0 grow basis-48">{requirement.text}</span>
              <Badge {...lookOf(requirement)} />
              {requirement.problem && (
                <p className="w-full text-[13px] text-bad">{requirement.problem}</p>
              )}
            </li>
          ))}
        </ul>
      )}
      {canAct && <OnboardingButton seller={seller} />}
    </div>
  );
}
