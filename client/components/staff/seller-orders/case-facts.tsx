import type { TeamOrder } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { Link } from '@/components/ui/link';

/** What to call a buyer. One who has deleted their account has neither name nor address. */
export function useBuyerName(): (buyer: TeamOrder['buyer']) => string {
  const t = useTranslations('sales.buyer');
  return ({ name, email }) => name ?? (email || t('deleted'));
}

/** Gives the buyer's name and address, as entries of `Facts`. */
export function useBuyerFacts(): (buyer: TeamOrder['buyer']) => Record<string, ReactNode> {
  const t = useTranslations('sales.buyer');
  return ({ name, email }) => ({
    [t('name')]: email ? name : t('deleted'),
    [t('email')]: email && (
      <a href={`mailto:${email}`} className="text-link">
        {email}
      </a>
    ),
  });
}

export function SaleLink({ id, children }: { id: string; children: ReactNode }): ReactNode {
  return (
    <Link href={`/${useStaff().area}/orders/${id}`} className="block w-fit py-0.5 text-link">
      {children}
    </Link>
  );
}
