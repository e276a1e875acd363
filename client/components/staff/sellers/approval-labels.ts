import type { Approval } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { BadgeProps } from '@/components/ui/tone';

export function useApprovals(kind: 'shop' | 'product'): Record<Approval, BadgeProps> {
  const t = useTranslations(`seller.approval.states.${kind}`);
  return {
    pending: { label: t('pending'), tone: 'info' },
    approved: { label: t('approved'), tone: 'good' },
    declined: { label: t('declined'), tone: 'bad' },
    suspended: { label: t('suspended'), tone: 'bad' },
  };
}
