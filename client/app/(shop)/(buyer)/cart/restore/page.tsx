import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { RestoreCart } from '@/components/storefront/reminders/restore-cart';
import { titleMetadata } from '@/lib/i18n/title-metadata';
import { type PageProps, single } from '@/lib/urls';

export const generateMetadata = titleMetadata('reminders.restore.title');

export default async function RestoreCartPage({ searchParams }: PageProps): Promise<ReactNode> {
  return <RestoreCart token={single((await searchParams).token) ?? notFound()} />;
}
