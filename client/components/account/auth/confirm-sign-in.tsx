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
  const [question, setQuestion] = useState<{ answer: (isConfirmed: boolean) => void }>();
  useEffect(() => onFreshSignInNeeded(() => new Promise((answer) => setQuestion({ answer }))), []);
  if (!question) return null;

  return (
    <ConfirmSignInDialog
      onClose={(isConfirmed) => {
        setQuestion(undefined);
        question.answer(isConfirmed);
      }}
    />
  );
}
