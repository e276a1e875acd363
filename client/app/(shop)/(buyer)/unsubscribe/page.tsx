import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { Unsubscribe } from '@/components/storefront/reminders/unsubscribe';
import { titleMetadata } from '@/lib/i18n/title-metadata';
import { type PageProps, single } from '@/lib/urls';

export const generateMetadata = titleMetadata('reminders.unsubscribe.title');

export default async function UnsubscribePage({ searchParams }: PageProps): Promise<ReactNode> {
  return <Unsubscribe token={single((await searchParams).token) ?? notFound()} />;
}
