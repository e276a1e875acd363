import type { SellerStatus } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { BadgeProps } from '@/components/ui/tone';

export function useSellerStatuses(): Record<SellerStatus, BadgeProps> {
  const t = useTranslations('seller.statuses');
  return {
    active: { label: t('active'), tone: 'good' },
    action_needed: { label: t('actionNeeded'), tone: 'warn' },
    in_review: { label: t('inReview'), tone: 'info' },
    rejected: { label: t('rejected'), tone: 'bad' },
  };
}
