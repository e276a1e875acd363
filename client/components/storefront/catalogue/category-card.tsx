import type { Category } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { ResponsiveImage } from '@/components/ui/responsive-image';
import { pathOf } from '@/lib/urls';

const CHILDREN_SHOWN = 5;

interface CategoryCardProps {
  category: Category;
  under: Category[];
}

export function CategoryCard({
  category: { slug, name, image },
  under,
}: CategoryCardProps): ReactNode {
  const t = useTranslations('catalogue.categories');
  const more = under.length - CHILDREN_SHOWN;
  return (
    <li className="group relative flex items-start gap-5 rounded-3xl border bg-surface p-4 shadow-card transition-shadow hover:shadow-float">
      <ResponsiveImage image={image} sizes="180px" className="arch w-28 xl:w-36" decorative />
      <div className="min-w-0 py-1 xl:py-3">
        <h2 className="text-lg leading-snug font-semibold tracking-tight">
          <Link href={pathOf('categories', slug)} className="stretched rounded-sm">
            {name}
          </Link>
        </h2>
        <ul className="mt-2 text-sm text-muted">
          {under.slice(0, CHILDREN_SHOWN).map((child) => (
            <li key={child.slug}>
              <Link
                href={pathOf('categories', child.slug)}
                className="relative inline-block rounded-sm py-1 underline-offset-4 hover:text-ink hover:underline"
              >
                {child.name}
              </Link>
            </li>
          ))}
          {more > 0 && <li className="py-1">{t('more', { count: more })}</li>}
        </ul>
      </div>
    </li>
  );
}
