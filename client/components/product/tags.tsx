import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { withQuery } from '@/lib/urls';

export function Tags({ tags }: { tags: string[] }): ReactNode {
  return (
    <nav aria-label="Tags" className="mt-6 flex flex-wrap gap-2">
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
