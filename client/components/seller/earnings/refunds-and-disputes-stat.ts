import type { Revenue } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { Stat } from '@/components/staff/dashboard/stat-row';
import { useFormat } from '@/lib/i18n/format';

/** Combines refunds and disputes into one headline figure. Returns false if there are none. */
export function useRefundsAndDisputesStat(): (revenue: Revenue) => Stat | false {
  const t = useTranslations('seller.earnings.refundsAndDisputes');
  const { money } = useFormat();
  return ({ refunds, disputes, currency }) => {
    if (refunds === 0 && disputes === 0) return false;
    return {
      label: t('label'),
      value: money(refunds + disputes, currency),
      note: t('note', { refunds: money(refunds, currency), disputes: money(disputes, currency) }),
    };
  };
}
