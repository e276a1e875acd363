import { clsx } from 'clsx';
import type { LucideIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type Tone, TONES } from './tone';

export interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  text?: ReactNode;
  tone?: Tone;
  /** Set when this is the page's only content, so that the title becomes its `h1`. */
  wholePage?: boolean;
  children?: ReactNode;
}

export function EmptyState(props: EmptyStateProps): ReactNode {
  const { icon: Icon, title, text, tone = 'accent', wholePage, children } = props;
  const Title = wholePage ? 'h1' : 'p';
  return (
    <div
      className={clsx(
        'mx-auto flex max-w-lg flex-col items-center px-4 text-center',
        wholePage ? 'py-20 sm:py-28' : 'py-14',
      )}
    >
      <div
        className={clsx(
          'grid aspect-square place-items-center rounded-full',
          wholePage ? 'w-20' : 'w-14',
          TONES[tone],
        )}
      >
        <Icon className={wholePage ? 'size-8' : 'size-6'} strokeWidth={1.6} />
      </div>
      <Title className={clsx('mt-5 font-semibold tracking-tight', wholePage && 'text-3xl')}>
        {title}
      </Title>
      {text && (
        <p className={clsx('text-balance text-muted', wholePage ? 'mt-3' : 'mt-1 text-sm')}>
          {text}
        </p>
      )}
      {children && <div className="mt-6 flex flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}

export function Skeleton({ className }: { className: string }): ReactNode {
  return <div data-skeleton className={clsx('animate-pulse rounded-lg bg-sunken', className)} />;
}

export function LoadingRows({ rows = 4 }: { rows?: number }): ReactNode {
  const t = useTranslations('ui');
  return (
    <div role="status" aria-label={t('loading')} className="space-y-5 p-6">
      {Array.from({ length: rows }, (_, row) => (
        <div key={row} className="flex items-center gap-4">
          <Skeleton className="size-10" />
          <Skeleton className="h-4 flex-1" />
          <Skeleton className="h-4 w-1/5" />
        </div>
      ))}
    </div>
  );
}
