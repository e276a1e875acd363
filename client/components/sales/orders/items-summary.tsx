import type { OrderItem } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

/** Shows the first item's title and the number of other items. */
export function ItemsSummary({ items: [first, ...others] }: { items: OrderItem[] }): ReactNode {
  const t = useTranslations('orders.items');
  const title = first?.title ?? '';
  return others.length > 0 ? t('andMore', { title, count: others.length }) : title;
}
