'use client';

import type { ShopName } from '@markethall/shared';
import {
  Landmark,
  LayoutDashboard,
  Package,
  ReceiptText,
  Settings,
  TicketPercent,
  Truck,
  Wallet,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { DashboardFrame } from '@/components/dashboard/dashboard-frame';
import { Identity } from '@/components/dashboard/identity';
import { useSite } from '@/components/site/site-context';
import { Select } from '@/components/ui/controls';
import { ShopContext } from './shop-context';
import { rememberShop } from './shop-cookie';

const LINKS = [
  { href: '/seller', label: 'Overview', icon: LayoutDashboard },
  { href: '/seller/products', label: 'Products', icon: Package },
  { href: '/seller/orders', label: 'Orders', icon: ReceiptText },
  { href: '/seller/earnings', label: 'Earnings', icon: Wallet },
  { href: '/seller/shipping', label: 'Shipping', icon: Truck },
  { href: '/seller/tax', label: 'Tax', icon: Landmark },
  { href: '/seller/coupons', label: 'Coupons', icon: TicketPercent },
  { href: '/seller/settings', label: 'Settings', icon: Settings },
];

export function SellerFrame({
  shop,
  children,
}: {
  shop: ShopName;
  children: ReactNode;
}): ReactNode {
  const { shops } = useSite().viewer;
  const identity =
    shops.length > 1 ? (
      <Select
        aria-label="Shop"
        className="m-2 lg:mx-0 lg:mb-4"
        options={Object.fromEntries(shops.map(({ id, name }) => [id, name]))}
        defaultValue={shop.id}
        onChange={(event) => {
          rememberShop(event.target.value);
          location.assign('/seller');
        }}
      />
    ) : (
      <Identity name={shop.name} area="Seller’s dashboard" />
    );

  return (
    <ShopContext value={shop}>
      <DashboardFrame identity={identity} links={LINKS}>
        {children}
      </DashboardFrame>
    </ShopContext>
  );
}
