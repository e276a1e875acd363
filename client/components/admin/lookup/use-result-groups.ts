import type { Lookup } from '@markethall/shared';
import { type LucideIcon, ReceiptText, Store, UserRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useSite } from '@/components/ui/site/site-context';
import { useFormat } from '@/lib/i18n/format';
import { withQuery } from '@/lib/urls';

export interface Result {
  id: string;
  href: string;
  title: string;
  detail: string;
  figure?: string;
}

interface ResultGroup {
  title: string;
  icon: LucideIcon;
  results: Result[];
}

/**
 * Returns the groups in arrow-key order. Shops and people come before orders because there are
 * fewer.
 */
export function useResultGroups(found: Lookup | undefined): ResultGroup[] {
  const t = useTranslations('lookup');
  const format = useFormat();
  const { currency } = useSite().marketplace;
  if (!found) return [];

  const shops = found.shops.map(({ id, name, email }) => ({
    id,
    href: withQuery('/admin/sellers', { q: name }),
    title: name,
    detail: email,
  }));
  const people = found.people.map(({ id, name, email }) => ({
    id,
    href: withQuery('/admin/people', { q: email }),
    title: name || email,
    detail: email,
  }));
  const orders = found.orders.map(({ sellerOrderId, number, shopName, ...order }) => ({
    id: sellerOrderId,
    href: `/admin/orders/${sellerOrderId}`,
    title: t('order', { number: String(number), shop: shopName }),
    detail: [order.buyerName, order.email].filter(Boolean).join(' · '),
    figure: format.money(order.total, currency),
  }));
  return [
    { title: t('shops'), icon: Store, results: shops },
    { title: t('people'), icon: UserRound, results: people },
    { title: t('orders'), icon: ReceiptText, results: orders },
  ].filter(({ results }) => results.length > 0);
}
