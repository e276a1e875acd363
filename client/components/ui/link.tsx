'use client';

import NextLink, { useLinkStatus } from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { createPortal } from 'react-dom';

/** Disables prefetching: every page is rendered on demand, so it would only add server load. */
export function Link({ children, ...props }: ComponentProps<typeof NextLink>): ReactNode {
  return (
    <NextLink prefetch={false} {...props}>
      {children}
      <LinkProgress />
    </NextLink>
  );
}

function LinkProgress(): ReactNode {
  return useLinkStatus().pending && <ProgressBar />;
}

/** A bar along the top of the window, shown while the next page loads. */
export function ProgressBar(): ReactNode {
  return createPortal(
    <div className="fixed inset-x-0 top-0 z-50 h-0.5 origin-left animate-progress bg-accent" />,
    document.body,
  );
}
