import type { CommissionTerms, ManagedCategory } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { useTermsText } from '@/components/ui/use-fees';

export function inheritedBy(category: ManagedCategory): CommissionTerms {
  const { inheritedCommission, inheritedFixed, inheritedMinimum } = category;
  return { percent: inheritedCommission, fixed: inheritedFixed, minimum: inheritedMinimum };
}

/** The terms of a category's products. Pass `inherited` for its terms in another place. */
export function commissionOf(
  category: ManagedCategory,
  inherited = inheritedBy(category),
): CommissionTerms {
  return {
    percent: category.ownCommission ?? inherited.percent,
    fixed: category.ownFixed ?? inherited.fixed,
    minimum: category.ownMinimum ?? inherited.minimum,
  };
}

/** Warns that a pending change will alter the commission on a category's products. */
export function CommissionNotice(change: Record<'from' | 'to', CommissionTerms>): ReactNode {
  const t = useTranslations('categories');
  const termsText = useTermsText();
  const [from, to] = [termsText(change.from), termsText(change.to)];
  return from !== to && <Notice tone="warn">{t('newCommission', { from, to })}</Notice>;
}
