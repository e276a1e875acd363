import { ArrowLeft, ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import type { PageLinks } from '@/lib/paging';

export function PageNav({ previous, next }: PageLinks): ReactNode {
  if (!previous && !next) return null;
  return (
    <nav aria-label="Pages" className="mt-14 flex justify-center gap-3">
      {previous && (
        <ButtonLink href={previous} rel="prev" variant="secondary">
          <ArrowLeft /> Previous page
        </ButtonLink>
      )}
      {next && (
        <ButtonLink href={next} rel="next" variant="secondary">
          Next page <ArrowRight />
        </ButtonLink>
      )}
    </nav>
  );
}
