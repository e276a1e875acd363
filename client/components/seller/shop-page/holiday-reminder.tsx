import { TreePalm } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Callout } from '@/components/staff/dashboard/callout';
import { useSeller, useShopParams } from '@/components/staff/dashboard/shop-context';
import { ActionButton } from '@/components/ui/action-button';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';

/** Holiday mode does not end automatically, so the overview reminds the seller that it is on. */
export function HolidayReminder(): ReactNode {
  const t = useTranslations('shopPage.editor.holiday');
  const params = useShopParams();
  const seller = useSeller();
  const toast = useToast();
  if (!seller.data?.isOnHoliday) return null;

  async function end(): Promise<void> {
    await callApi('PATCH /sellers/:sellerId/front', { params, body: { isOnHoliday: false } });
    await seller.mutate();
    toast(t('ended'));
  }

  return (
    <Callout icon={TreePalm} tone="warn" title={t('reminder.title')} text={t('reminder.text')}>
      <ActionButton variant="secondary" action={end}>
        {t('end')}
      </ActionButton>
    </Callout>
  );
}
