'use client';

import { CloudOff, SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { hasStatus, messageOf } from '@/lib/api/errors';
import type { Loaded } from '@/lib/api/use-api';
import { ActionButton } from './action-button';
import { EmptyState, LoadingRows } from './states';

interface AsyncProps<Data> {
  of: Loaded<Data>;
  loading?: ReactNode;
  children: (data: Data) => ReactNode;
}

/** Renders an API request's loading state, its error with a retry button, or its data. */
export function Async<Data>({ of, loading, children }: AsyncProps<Data>): ReactNode {
  const { data, error, mutate } = of;
  if (data !== undefined) return children(data);
  if (error) return <ErrorState error={error} retry={mutate} />;
  return loading ?? <LoadingRows />;
}

interface ErrorStateProps {
  error: unknown;
  retry: () => Promise<unknown>;
}

export function ErrorState({ error, retry }: ErrorStateProps): ReactNode {
  const t = useTranslations('ui.error');
  if (hasStatus(error, 404)) {
    return (
      <EmptyState icon={SearchX} tone="neutral" title={t('notFound')} text={messageOf(error)} />
    );
  }
  return (
    <div role="alert">
      <EmptyState icon={CloudOff} tone="bad" title={t('notLoaded')} text={messageOf(error)}>
        <ActionButton variant="secondary" action={() => retry()}>
          {t('retry')}
        </ActionButton>
      </EmptyState>
    </div>
  );
}
