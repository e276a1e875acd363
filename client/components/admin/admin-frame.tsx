'use client';

import {
  ArrowLeftRight,
  BookOpenText,
  ChartColumn,
  Percent,
  ReceiptText,
  Scale,
  Settings,
  ShieldAlert,
  Store,
  TicketPercent,
  Undo2,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { DashboardFrame } from '@/components/dashboard/dashboard-frame';
import { Identity } from '@/components/dashboard/identity';
import { useSite } from '@/components/site/site-context';

const GROUPS = [
  {
    heading: 'Marketplace',
    links: [
      { href: '/admin', label: 'Revenue', icon: ChartColumn },
      { href: '/admin/sellers', label: 'Sellers', icon: Store },
    ],
  },
  {
    heading: 'Sales',
    links: [
      { href: '/admin/orders', label: 'Orders', icon: ReceiptText },
      { href: '/admin/returns', label: 'Returns', icon: Undo2 },
      { href: '/admin/disputes', label: 'Disputes', icon: ShieldAlert },
    ],
  },
  {
    heading: 'Books',
    links: [
      { href: '/admin/transfers', label: 'Transfers', icon: ArrowLeftRight },
      { href: '/admin/ledger', label: 'Ledger', icon: BookOpenText },
      { href: '/admin/reconciliation', label: 'Reconciliation', icon: Scale },
    ],
  },
  {
    heading: 'Setup',
    links: [
      { href: '/admin/commission', label: 'Commission', icon: Percent },
      { href: '/admin/coupons', label: 'Coupons', icon: TicketPercent },
      { href: '/admin/settings', label: 'Settings', icon: Settings },
    ],
  },
];

export function AdminFrame({ children }: { children: ReactNode }): ReactNode {
  const { name } = useSite().marketplace;
  return (
    <DashboardFrame identity={<Identity name={name} area="Owner’s dashboard" />} groups={GROUPS}>
      {children}
    </DashboardFrame>
  );
}
