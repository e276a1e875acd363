import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { withQuery } from '@/lib/urls';

export function Tags({ tags }: { tags: string[] }): ReactNode {
  const t = useTranslations('product');
  return (
    <nav aria-label={t('tags')} className="mt-6 flex flex-wrap gap-2">
      {tags.map((tag) => (
        <Link
          key={tag}
          href={withQuery('/search', { q: tag })}
          rel="nofollow"
          className="truncate rounded-full bg-sunken px-3 py-1.5 text-[13px] font-medium text-muted transition hover:text-ink"
        >
          {tag}
        </Link>
      ))}
    </nav>
  );
}
