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
import type { ReactNode } from 'react';
import { DashboardFrame } from '@/components/dashboard/dashboard-frame';
import { Identity } from '@/components/dashboard/identity';
import { useSite } from '@/components/site/site-context';
import { Select } from '@/components/ui/controls';
import { ShopContext } from './shop-context';
import { rememberShop } from './shop-cookie';

const GROUPS = [
  {
    heading: 'Shop',
    links: [
      { href: '/seller', label: 'Overview', icon: LayoutDashboard },
      { href: '/seller/products', label: 'Products', icon: Package },
      { href: '/seller/coupons', label: 'Coupons', icon: TicketPercent },
    ],
  },
  {
    heading: 'Sales',
    links: [
      { href: '/seller/orders', label: 'Orders', icon: ReceiptText },
      { href: '/seller/subscribers', label: 'Subscribers', icon: Repeat },
      { href: '/seller/returns', label: 'Returns', icon: Undo2 },
      { href: '/seller/disputes', label: 'Disputes', icon: ShieldAlert },
    ],
  },
  {
    heading: 'Money',
    links: [
      { href: '/seller/earnings', label: 'Earnings', icon: Wallet },
      { href: '/seller/payouts', label: 'Payouts', icon: Banknote },
      { href: '/seller/statements', label: 'Statements', icon: FileText },
    ],
  },
  {
    heading: 'Setup',
    links: [
      { href: '/seller/shipping', label: 'Shipping', icon: Truck },
      { href: '/seller/tax', label: 'Tax', icon: Landmark },
      { href: '/seller/settings', label: 'Settings', icon: Settings },
    ],
  },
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
      <DashboardFrame identity={identity} groups={GROUPS}>
        {children}
      </DashboardFrame>
    </ShopContext>
  );
}
