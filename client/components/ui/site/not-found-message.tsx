import { Compass } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/states';

export function NotFoundMessage(): ReactNode {
  const t = useTranslations('site.notFound');
  return (
    <EmptyState wholePage icon={Compass} title={t('title')} text={t('text')}>
      <ButtonLink href="/search">{t('browse')}</ButtonLink>
      <ButtonLink href="/" variant="secondary">
        {t('home')}
      </ButtonLink>
    </EmptyState>
  );
}
