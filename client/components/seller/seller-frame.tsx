'use client';

import type { ShopName } from '@markethall/shared';
import {
  Banknote,
  FileText,
  Landmark,
  LayoutDashboard,
  Package,
  ReceiptText,
  Repeat,
  Settings,
  ShieldAlert,
  TicketPercent,
  Truck,
  Undo2,
  Wallet,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ComponentProps, ReactNode } from 'react';
import { DashboardFrame } from '@/components/dashboard/dashboard-frame';
import { Identity } from '@/components/dashboard/identity';
import { useSite } from '@/components/site/site-context';
import { Select } from '@/components/ui/controls';
import type { Words } from '@/lib/i18n/words';
import { ShopContext } from './shop-context';
import { rememberShop } from './shop-cookie';

function groupsOf(t: Words<'seller.nav'>): ComponentProps<typeof DashboardFrame>['groups'] {
  return [
    {
      heading: t('shop'),
      links: [
        { href: '/seller', label: t('overview'), icon: LayoutDashboard },
        { href: '/seller/products', label: t('products'), icon: Package },
        { href: '/seller/coupons', label: t('coupons'), icon: TicketPercent },
      ],
    },
    {
      heading: t('sales'),
      links: [
        { href: '/seller/orders', label: t('orders'), icon: ReceiptText },
        { href: '/seller/subscribers', label: t('subscribers'), icon: Repeat },
        { href: '/seller/returns', label: t('returns'), icon: Undo2 },
        { href: '/seller/disputes', label: t('disputes'), icon: ShieldAlert },
      ],
    },
    {
      heading: t('money'),
      links: [
        { href: '/seller/earnings', label: t('earnings'), icon: Wallet },
        { href: '/seller/payouts', label: t('payouts'), icon: Banknote },
        { href: '/seller/statements', label: t('statements'), icon: FileText },
      ],
    },
    {
      heading: t('setup'),
      links: [
        { href: '/seller/shipping', label: t('shipping'), icon: Truck },
        { href: '/seller/tax', label: t('tax'), icon: Landmark },
        { href: '/seller/settings', label: t('settings'), icon: Settings },
      ],
    },
  ];
}

export function SellerFrame({
  shop,
  children,
}: {
  shop: ShopName;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations('seller.nav');
  const { shops } = useSite().viewer;
  const identity =
    shops.length > 1 ? (
      <Select
        aria-label={t('shop')}
        className="m-2 lg:mx-0 lg:mb-4"
        options={Object.fromEntries(shops.map(({ id, name }) => [id, name]))}
        defaultValue={shop.id}
        onChange={(event) => {
          rememberShop(event.target.value);
          location.assign('/seller');
        }}
      />
    ) : (
      <Identity name={shop.name} area={t('area')} />
    );

  return (
    <ShopContext value={shop}>
      <DashboardFrame identity={identity} groups={groupsOf(t)}>
        {children}
      </DashboardFrame>
    </ShopContext>
  );
}
