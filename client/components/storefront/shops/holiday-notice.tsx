import type { ShopDetails } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';

export function HolidayNotice({ shop }: { shop: ShopDetails }): ReactNode {
  const t = useTranslations('shopPage.holiday');
  return (
    <Notice tone="warn">
      <p className="font-medium">{t('notice', { shop: shop.name })}</p>
      {shop.holidayNote && <p className="mt-1 whitespace-pre-line">{shop.holidayNote}</p>}
    </Notice>
  );
}
