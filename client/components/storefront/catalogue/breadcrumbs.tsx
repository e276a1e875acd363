import type { CategoryName } from '@markethall/shared';
import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { pathOf } from '@/lib/urls';

const CRUMB = 'max-w-56 truncate rounded-sm py-0.5 hover:text-ink';

export function Breadcrumbs({ trail }: { trail: CategoryName[] }): ReactNode {
  const t = useTranslations('catalogue.breadcrumbs');
  return (
    <nav aria-label={t('label')} className="mb-4 text-sm text-muted">
      <ol className="flex flex-wrap gap-x-1.5 *:flex *:items-center *:gap-1.5">
        <li>
          <Link href="/categories" className={CRUMB}>
            {t('all')}
          </Link>
        </li>
        {trail.map(({ slug, name }) => (
          <li key={slug}>
            <ChevronRight className="size-3.5" />
            <Link href={pathOf('categories', slug)} className={CRUMB}>
              {name}
            </Link>
          </li>
        ))}
      </ol>
    </nav>
  );
}
