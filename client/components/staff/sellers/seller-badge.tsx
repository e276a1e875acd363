import type { Seller } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { useSellerStatuses } from './seller-labels';

/** A shop's status with Stripe. A blocker says more than the status that it causes. */
export function SellerBadge({ status, blocker }: Pick<Seller, 'status' | 'blocker'>): ReactNode {
  const t = useTranslations('goLive.blockers');
  const { label, tone } = useSellerStatuses()[status];
  return <Badge label={blocker ? t(`${blocker}.label`) : label} tone={tone} />;
}
