import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

const MAX_SHOWN = 99;

export function UnreadCount({ count }: { count: number }): ReactNode {
  const t = useTranslations('conversations');
  if (count === 0) return null;
  return (
    <span className="relative ml-auto grid h-5 min-w-5 shrink-0 place-items-center rounded-full bg-accent px-1.5 text-[11px] font-semibold text-on-accent tabular-nums">
      <span aria-hidden>{count > MAX_SHOWN ? `${MAX_SHOWN}+` : count}</span>
      <span className="sr-only">{t('unread', { count })}</span>
    </span>
  );
}
