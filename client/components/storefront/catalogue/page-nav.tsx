import { ArrowLeft, ArrowRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import type { PageLinks } from '@/lib/paging';

export function PageNav({ previous, next }: PageLinks): ReactNode {
  const t = useTranslations('catalogue.pages');
  if (!previous && !next) return null;
  return (
    <nav aria-label={t('label')} className="mt-14 flex justify-center gap-3">
      {previous && (
        <ButtonLink href={previous} rel="prev" variant="secondary">
          <ArrowLeft /> {t('previous')}
        </ButtonLink>
      )}
      {next && (
        <ButtonLink href={next} rel="next" variant="secondary">
          {t('next')} <ArrowRight />
        </ButtonLink>
      )}
    </nav>
  );
}
