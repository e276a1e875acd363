import type { Requirement, Seller, SellerStatus } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { StatusLook } from '@/components/ui/tone';
import type { Words } from '@/lib/i18n/words';
import { OnboardingButton } from './stripe-links';

const STANDINGS = {
  action_needed: 'actionNeeded',
  in_review: 'inReview',
  rejected: 'rejected',
  active: 'active',
} as const satisfies Record<SellerStatus, string>;

function lookOf({ waitingOn, due }: Requirement, t: Words<'seller.stripe'>): StatusLook {
  if (waitingOn === 'stripe') return { label: t('beingChecked'), tone: 'info' };
  return due === 'now'
    ? { label: t('neededNow'), tone: 'warn' }
    : { label: t('neededLater'), tone: 'neutral' };
}

/**
 * The shop's verification status, Stripe's outstanding requirements and a button to provide them.
 */
export function StripeNeeds({ seller }: { seller: Seller }): ReactNode {
  const t = useTranslations('seller.stripe');
  const { status, requirements } = seller;
  const standing =
    status === 'active' && !seller.payoutsEnabled ? 'payoutsOnHold' : STANDINGS[status];
  const canAct =
    status === 'action_needed' ||
    (status !== 'rejected' && requirements.some(({ waitingOn }) => waitingOn === 'seller'));

  return (
    <div className="space-y-4 text-sm">
      <p className={status === 'rejected' ? 'text-bad' : 'text-muted'}>
        {t(`standings.${standing}`)}
      </p>
      {requirements.length > 0 && (
        <ul aria-label={t('needs')} className="max-w-xl divide-y rounded-xl border">
          {requirements.map((requirement, index) => (
            <li
              key={index}
              className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1 px-3.5 py-2.5"
            >
              <span className="min-w-0 grow basis-48">{requirement.text}</span>
              <Badge {...lookOf(requirement, t)} />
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
