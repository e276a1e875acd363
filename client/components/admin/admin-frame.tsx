'use client';

import {
  ArrowLeftRight,
  ChartColumn,
  Percent,
  ReceiptText,
  Settings,
  Store,
  TicketPercent,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { DashboardFrame } from '@/components/dashboard/dashboard-frame';
import { Identity } from '@/components/dashboard/identity';
import { useSite } from '@/components/site/site-context';

const LINKS = [
  { href: '/admin', label: 'Revenue', icon: ChartColumn },
  { href: '/admin/sellers', label: 'Sellers', icon: Store },
  { href: '/admin/orders', label: 'Orders', icon: ReceiptText },
  { href: '/admin/transfers', label: 'Transfers', icon: ArrowLeftRight },
  { href: '/admin/commission', label: 'Commission', icon: Percent },
  { href: '/admin/coupons', label: 'Coupons', icon: TicketPercent },
  { href: '/admin/settings', label: 'Settings', icon: Settings },
];

export function AdminFrame({ children }: { children: ReactNode }): ReactNode {
  const { name } = useSite().marketplace;
  return (
    <DashboardFrame identity={<Identity name={name} area="Owner’s dashboard" />} links={LINKS}>
      {children}
    </DashboardFrame>
  );
}
