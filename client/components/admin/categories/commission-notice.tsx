import type { ManagedCategory } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { useFormat } from '@/lib/i18n/format';

export function commissionOf({ ownCommission, inheritedCommission }: ManagedCategory): number {
  return ownCommission ?? inheritedCommission;
}

/** Warns that a pending change will alter the commission on a category's products. */
export function CommissionNotice({ from, to }: { from: number; to: number }): ReactNode {
  const t = useTranslations('categories');
  const { percent } = useFormat();
  if (from === to) return null;
  return (
    <Notice tone="warn">{t('newCommission', { from: percent(from), to: percent(to) })}</Notice>
  );
}
