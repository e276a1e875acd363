import type { SellerStatus } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { StatusLook } from '@/components/ui/tone';

export function useSellerStatuses(): Record<SellerStatus, StatusLook> {
  const t = useTranslations('seller.statuses');
  return {
    active: { label: t('active'), tone: 'good' },
    action_needed: { label: t('actionNeeded'), tone: 'warn' },
    in_review: { label: t('inReview'), tone: 'info' },
    rejected: { label: t('rejected'), tone: 'bad' },
  };
}

export const SELLER_STATUSES: Record<SellerStatus, StatusLook> = {
  active: { label: 'Open', tone: 'good' },
  action_needed: { label: 'Needs details', tone: 'warn' },
  in_review: { label: 'In review', tone: 'info' },
  rejected: { label: 'Rejected', tone: 'bad' },
};
