import { Check } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/states';
import { loadViewer } from '@/lib/api/server';
import { titleMetadata } from '@/lib/i18n/title-metadata';

export const generateMetadata = titleMetadata('privacy.goodbye.title');

export default async function GoodbyePage(): Promise<ReactNode> {
  if ((await loadViewer()).user) redirect('/account/data');
  const t = await getTranslations('privacy.goodbye');
  return (
    <EmptyState wholePage icon={Check} title={t('title')} text={t('text')}>
      <ButtonLink href="/" variant="secondary">
        {t('home')}
      </ButtonLink>
    </EmptyState>
  );
}
