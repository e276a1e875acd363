import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Translator } from '@/lib/i18n/translator';
import type { SuggestionGroup } from './suggestion-groups';
import type { Suggested } from './use-suggestions';

interface SuggestionListProps {
  id: string;
  groups: SuggestionGroup[];
  suggested: Suggested;
  /** The URL of the option highlighted with the arrow keys. */
  active?: string;
  onChoose: (href: string) => void;
}

export function optionId(listId: string, href: string): string {
  return `${listId}-${href}`;
}

function keepInView(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}

export function SuggestionList({
  id,
  groups,
  suggested,
  active,
  onChoose,
}: SuggestionListProps): ReactNode {
  const t = useTranslations('site.search');
  return (
    <div
      className="absolute top-full right-0 z-40 mt-2 w-full animate-rise overflow-hidden rounded-2xl border bg-surface text-sm shadow-float lg:w-96"
      // Keep focus in the field, because a blur would close the list before the click registers.
      onMouseDown={(event) => event.preventDefault()}
    >
      <p
        role="status"
        className="truncate text-[13px] text-muted not-empty:border-b not-empty:px-4 not-empty:py-2.5"
      >
        {noteFor(suggested, t)}
      </p>
      <div
        id={id}
        role="listbox"
        aria-label={t('suggestions')}
        className="max-h-[min(36rem,70dvh)] divide-y overflow-y-auto overscroll-contain"
        tabIndex={-1}
      >
        {groups.map(({ title, options }) => (
          <div key={title} role="group" aria-label={title} className="p-1.5">
            {options.map(({ href, content }) => (
              <div
                key={href}
                ref={href === active ? keepInView : undefined}
                id={optionId(id, href)}
                role="option"
                aria-selected={href === active}
                onClick={() => onChoose(href)}
                className="flex cursor-pointer items-center gap-3 rounded-xl p-1.5 pr-3 hover:bg-sunken aria-selected:bg-accent-soft forced-colors:aria-selected:outline-2"
              >
                {content}
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}

function noteFor({ found, hasFailed }: Suggested, t: Translator<'site.search'>): string {
  if (hasFailed) return t('failed');
  if (!found) return t('looking');
  if (found.products.length === 0) return t('none');
  return found.correctedTo ? t('corrected', { words: found.correctedTo }) : '';
}
