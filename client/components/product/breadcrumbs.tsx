import type { Product } from '@markethall/shared';
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { withQuery } from '@/lib/urls';

export function Breadcrumbs({ product: { category } }: { product: Product }): ReactNode {
  return (
    <nav aria-label="Breadcrumbs" className="mb-5 flex items-center gap-1.5 text-sm text-muted">
      <Link href="/search" className="shrink-0 hover:text-ink">
        All products
      </Link>
      {category && (
        <>
          <ChevronRight className="size-3.5" />
          <Link
            href={withQuery('/search', { category: category.slug })}
            className="truncate hover:text-ink"
          >
            {category.name}
          </Link>
        </>
      )}
    </nav>
  );
}
