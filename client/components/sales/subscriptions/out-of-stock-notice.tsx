import type { OrderPart } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';

interface OutOfStockNoticeProps {
  sellerOrder: Pick<OrderPart, 'isOutOfStock'>;
  reader: 'buyer' | 'shop';
}

export function OutOfStockNotice({ sellerOrder, reader }: OutOfStockNoticeProps): ReactNode {
  const t = useTranslations('subscriptions.order');
  return sellerOrder.isOutOfStock && <Notice tone="warn">{t(reader)}</Notice>;
}
