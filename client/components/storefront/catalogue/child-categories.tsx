import type { Category } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { ResponsiveImage } from '@/components/ui/responsive-image';
import { pathOf } from '@/lib/urls';

export function ChildCategories({ categories }: { categories: Category[] }): ReactNode {
  const t = useTranslations('catalogue.categories');
  return (
    <nav aria-label={t('children')} className="mt-4 flex flex-wrap gap-2 py-1">
      {categories.map(({ slug, name, image }) => (
        <Link
          key={slug}
          href={pathOf('categories', slug)}
          className="group flex max-w-64 shrink-0 items-center gap-2.5 rounded-full border bg-surface p-1 pr-4 text-sm font-medium shadow-card transition hover:border-line-strong"
        >
          <ResponsiveImage image={image} sizes="40px" className="size-10 rounded-full" decorative />
          <span className="truncate">{name}</span>
        </Link>
      ))}
    </nav>
  );
}
