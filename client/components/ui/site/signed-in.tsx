'use client';

import { type ReactNode, useEffect } from 'react';
import { LoadingRows } from '@/components/ui/states';
import { goToSignIn, useSite } from './site-context';

/**
 * Redirects a guest to sign in, and back afterwards. This runs in the browser because a server
 * layout does not know the current URL.
 */
export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const isSignedIn = useSite().viewer.user !== null;
  useEffect(() => {
    if (!isSignedIn) goToSignIn();
  }, [isSignedIn]);

  if (isSignedIn) return children;
  return (
    <main id="content" className="page-width">
      <LoadingRows />
    </main>
  );
}
