import type { ProductKind, ProductStatus, SellerStatus } from '@markethall/shared';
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

export const PRODUCT_STATUSES: Record<ProductStatus, StatusLook> = {
  active: { label: 'Active', tone: 'good' },
  draft: { label: 'Draft', tone: 'neutral' },
  archived: { label: 'Archived', tone: 'warn' },
};

export const PRODUCT_KINDS: Record<ProductKind, string> = {
  physical: 'Physical goods',
  digital: 'Digital product',
  service: 'Service',
};
