import { PackageOpen, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/states';
import { linkWithout } from '@/lib/active-filters';
import type { FilteredListing } from './filter-chips';

export function NoResults({ listing, filters }: FilteredListing): ReactNode {
  if (filters.length > 0) {
    return (
      <EmptyState icon={SearchX} title="Nothing matches" text="Try fewer filters.">
        <ButtonLink href={linkWithout(listing, filters)} variant="secondary">
          Clear the filters
        </ButtonLink>
      </EmptyState>
    );
  }
  if (!listing.search.q) {
    return (
      <EmptyState icon={PackageOpen} title="Nothing is on sale here yet" text="Come back soon." />
    );
  }
  return (
    <EmptyState icon={SearchX} title="Nothing matches" text="Try other words, or fewer of them.">
      <ButtonLink href="/search" variant="secondary">
        See all products
      </ButtonLink>
      <ButtonLink href="/categories" variant="secondary">
        Browse the categories
      </ButtonLink>
    </EmptyState>
  );
}
