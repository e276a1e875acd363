import { Compass } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/states';

export function NotFoundMessage(): ReactNode {
  return (
    <EmptyState
      wholePage
      icon={Compass}
      title="This page is not here"
      text="The link may be mistyped, or what it led to is no longer on sale."
    >
      <ButtonLink href="/search">Browse products</ButtonLink>
      <ButtonLink href="/" variant="secondary">
        Go to the front page
      </ButtonLink>
    </EmptyState>
  );
}
