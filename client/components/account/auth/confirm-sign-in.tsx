'use client';

import dynamic from 'next/dynamic';
import { type ReactNode, useEffect, useState } from 'react';
import { onFreshSignInNeeded } from '@/lib/api/fresh-sign-in';

const ConfirmSignInDialog = dynamic(
  () => import('./confirm-sign-in-dialog').then((module) => module.ConfirmSignInDialog),
  { ssr: false },
);

/** Opens a sign-in dialog over the current page whenever a request needs a recent sign-in. */
export function ConfirmSignIn(): ReactNode {
  const [pending, setPending] = useState<{ resolve: (isConfirmed: boolean) => void }>();
  useEffect(() => onFreshSignInNeeded(() => new Promise((resolve) => setPending({ resolve }))), []);
  if (!pending) return null;

  return (
    <ConfirmSignInDialog
      onClose={(isConfirmed) => {
        setPending(undefined);
        pending.resolve(isConfirmed);
      }}
    />
  );
}
