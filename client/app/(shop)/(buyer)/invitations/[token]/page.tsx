import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';

export { InvitationPage as default } from '@/components/seller/team/invitation-page';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations('team.received');
  return { title: t('pageTitle'), robots: { index: false } };
}
