import type { Product, ProductKind, ProductStatus } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { useApprovals } from '@/components/staff/sellers/approval-labels';
import type { BadgeProps } from '@/components/ui/tone';

export function useProductStatuses(): Record<ProductStatus, BadgeProps> {
  const t = useTranslations('products.statuses');
  return {
    active: { label: t('active'), tone: 'good' },
    draft: { label: t('draft'), tone: 'neutral' },
    archived: { label: t('archived'), tone: 'warn' },
  };
}

/**
 * Shows the approval status instead when it blocks a sale. Only active products are reviewed, so a
 * pending draft shows as a draft.
 */
export function useProductBadge(): (product: Product) => BadgeProps {
  const statuses = useProductStatuses();
  const approvals = useApprovals('product');
  return ({ status, approval }) => {
    const isHeldBack = approval === 'pending' ? status === 'active' : approval !== 'approved';
    return isHeldBack && status !== 'archived' ? approvals[approval] : statuses[status];
  };
}

export function useProductKinds(): Record<ProductKind, string> {
  const t = useTranslations('products.kinds');
  return { physical: t('physical'), digital: t('digital'), service: t('service') };
}
