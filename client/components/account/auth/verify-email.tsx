'use client';

import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useState } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Skeleton } from '@/components/ui/states';
import { callAuth } from '@/lib/api/call-auth';
import { messageOf } from '@/lib/api/errors';
import { withQuery } from '@/lib/urls';

export function VerifyEmail({ token }: { token: string }): ReactNode {
  const t = useTranslations('auth.verify');
  const router = useRouter();
  const [result, setResult] = useState<{ problem?: string }>();

  useEffect(() => {
    callAuth(withQuery('verify-email', { token })).then(
      () => {
        setResult({});
        router.refresh();
      },
      (error: unknown) => setResult({ problem: messageOf(error) }),
    );
  }, [token, router]);

  return (
    <div className="space-y-5">
      <div role="status">
        {result ? (
          <Notice tone={result.problem ? 'bad' : 'good'}>{result.problem ?? t('done')}</Notice>
        ) : (
          <Skeleton className="h-11" />
        )}
      </div>
      <ButtonLink href="/account" size="lg" className="w-full">
        {t('toAccount')}
      </ButtonLink>
    </div>
  );
}
