import type { ProductKind, ProductStatus } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { StatusLook } from '@/components/ui/tone';

export function useProductStatuses(): Record<ProductStatus, StatusLook> {
  const t = useTranslations('products.statuses');
  return {
    active: { label: t('active'), tone: 'good' },
    draft: { label: t('draft'), tone: 'neutral' },
    archived: { label: t('archived'), tone: 'warn' },
  };
}

export function useProductKinds(): Record<ProductKind, string> {
  const t = useTranslations('products.kinds');
  return { physical: t('physical'), digital: t('digital'), service: t('service') };
}
