import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { RestoreCart } from '@/components/storefront/reminders/restore-cart';
import { titled } from '@/lib/i18n/titled';
import { type PageProps, single } from '@/lib/urls';

export const generateMetadata = titled('reminders.restore.title');

export default async function RestoreCartPage({ searchParams }: PageProps): Promise<ReactNode> {
  return <RestoreCart token={single((await searchParams).token) ?? notFound()} />;
}
