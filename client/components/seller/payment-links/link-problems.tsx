import type { PaymentLink } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';

/** Why an active link cannot sell at the moment, or sells without its discount. */
export function LinkProblems({ link }: { link: PaymentLink }): ReactNode {
  const t = useTranslations('paymentLinks.problems');
  const { status, goodsProblem, couponProblem, couponCode, items } = link;
  const problems = [
    goodsProblem && t(`goods.${goodsProblem}`, { sells: items ? 'cart' : 'product' }),
    couponProblem && t('coupon', { problem: couponProblem, code: couponCode ?? '' }),
  ].filter(Boolean);
  return (
    status === 'active' && problems.length > 0 && <Notice tone="warn">{problems.join('\n')}</Notice>
  );
}
