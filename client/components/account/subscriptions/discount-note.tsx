import type { SubscriptionDiscount } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LocalTime } from '@/components/ui/local-time';
import { useFormat } from '@/lib/i18n/format';

interface DiscountNoteProps {
  discount: SubscriptionDiscount;
  currency: string;
}

/** Says how long a price with a coupon lasts, and what follows it. */
export function DiscountNote({ discount, currency }: DiscountNoteProps): ReactNode {
  const t = useTranslations('subscriptions.discount');
  const format = useFormat();
  const { code, duration, endsAt, regularAmount } = discount;
  return t.rich(duration, {
    code,
    price: format.money(regularAmount, currency),
    date: () => endsAt && <LocalTime value={endsAt} />,
  });
}
