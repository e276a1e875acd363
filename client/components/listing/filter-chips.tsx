import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { type ActiveFilter, linkWithout } from '@/lib/active-filters';
import type { Listing } from '@/lib/search';

export interface FilteredListing {
  listing: Listing;
  filters: ActiveFilter[];
}

export function FilterChips({ listing, filters }: FilteredListing): ReactNode {
  return (
    <nav aria-label="Active filters" className="mb-6 flex flex-wrap items-center gap-2 text-sm">
      {filters.map((filter) => (
        <Link
          key={Object.keys(filter.undo).join()}
          href={linkWithout(listing, [filter])}
          scroll={false}
          rel="nofollow"
          aria-label={`Remove filter: ${filter.label}`}
          className="flex h-8 max-w-64 items-center gap-1.5 rounded-full bg-accent-soft pr-2.5 pl-3.5 font-medium text-accent transition hover:brightness-95"
        >
          <span className="truncate">{filter.label}</span> <X className="size-3.5" />
        </Link>
      ))}
      {filters.length > 1 && (
        <Link href={linkWithout(listing, filters)} scroll={false} className="ml-1.5 text-link">
          Clear all
        </Link>
      )}
    </nav>
  );
}
