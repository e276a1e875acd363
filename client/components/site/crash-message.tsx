'use client';

import { CloudOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, buttonClass } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/states';

/** It leans on no layout, since a layout may be what failed. */
export function CrashMessage({ retry }: { retry: () => void }): ReactNode {
  return (
    <main id="content">
      <EmptyState
        wholePage
        icon={CloudOff}
        tone="bad"
        title="This page did not load"
        text="Something went wrong on our side. Try again in a moment."
      >
        <Button onClick={retry}>Try again</Button>
        <a href="/" className={buttonClass({ variant: 'secondary' })}>
          Go to the front page
        </a>
      </EmptyState>
    </main>
  );
}
