import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { Unsubscribe } from '@/components/storefront/reminders/unsubscribe';
import { titled } from '@/lib/i18n/titled';
import { type PageProps, single } from '@/lib/urls';

export const generateMetadata = titled('reminders.unsubscribe.title');

export default async function UnsubscribePage({ searchParams }: PageProps): Promise<ReactNode> {
  return <Unsubscribe token={single((await searchParams).token) ?? notFound()} />;
}
