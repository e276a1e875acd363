import type { Requirement, Seller, SellerStatus } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Notice } from '@/components/ui/notice';
import type { BadgeProps } from '@/components/ui/tone';
import type { Translator } from '@/lib/i18n/translator';
import { OnboardingButton } from './stripe-links';

const STATUS_KEYS = {
  action_needed: 'actionNeeded',
  in_review: 'inReview',
  rejected: 'rejected',
  active: 'active',
} as const satisfies Record<SellerStatus, string>;

function requirementBadge(
  { waitingOn, due }: Requirement,
  t: Translator<'seller.stripe'>,
): BadgeProps {
  if (waitingOn === 'stripe') return { label: t('beingChecked'), tone: 'info' };
  return due === 'now'
    ? { label: t('neededNow'), tone: 'warn' }
    : { label: t('neededLater'), tone: 'neutral' };
}

/**
 * The shop's verification status, Stripe's outstanding requirements and a button to provide them.
 */
export function StripeRequirements({ seller }: { seller: Seller }): ReactNode {
  const t = useTranslations('seller.stripe');
  const blockers = useTranslations('goLive.blockers');
  const { status, requirements, blocker } = seller;
  if (blocker)
    return (
      <div className="pt-1.5">
        <Notice tone={blocker === 'platform_setup' ? 'info' : 'bad'}>
          {blockers(`${blocker}.text`)}
        </Notice>
      </div>
    );

  const statusKey =
    status === 'active' && !seller.payoutsEnabled ? 'payoutsOnHold' : STATUS_KEYS[status];
  const canAct =
    status === 'action_needed' ||
    (status !== 'rejected' && requirements.some(({ waitingOn }) => waitingOn === 'seller'));

  return (
    <div className="space-y-4 text-sm">
      <p className={status === 'rejected' ? 'text-bad' : 'text-muted'}>
        {t(`statuses.${statusKey}`)}
      </p>
      {requirements.length > 0 && (
        <ul aria-label={t('requirements')} className="max-w-xl divide-y rounded-xl border">
          {requirements.map((requirement, index) => (
            <li
              key={index}
              className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1 px-3.5 py-2.5"
            >
              <span className="min-w-0 grow basis-48">{requirement.text}</span>
              <Badge {...requirementBadge(requirement, t)} />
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
