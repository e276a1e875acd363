'use client';

import { type ReactNode, useEffect } from 'react';
import { LoadingRows } from '@/components/ui/states';
import { goToSignIn, useSite } from './site-context';

/** Sends a visitor to sign in, and back here. A layout on the server does not know the address. */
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
