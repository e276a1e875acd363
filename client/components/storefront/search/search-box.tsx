'use client';

import { Search } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Form from 'next/form';
import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { type KeyboardEvent, type ReactNode, useId, useRef, useState, useTransition } from 'react';
import { ProgressBar } from '@/components/ui/link';
import { MAX_QUERY_LENGTH } from '@/lib/search';
import { confirmLeave } from '@/lib/unsaved-work';
import { groupSuggestions } from './suggestion-groups';
import { optionId, SuggestionList } from './suggestion-list';
import { useSuggestions } from './use-suggestions';

export function SearchBox(): ReactNode {
  const params = useSearchParams();
  const query = usePathname() === '/search' ? (params.get('q') ?? '') : '';
  return <SearchForm key={query} query={query} />;
}

/** A plain form that works without JavaScript, enhanced with suggestions. */
function SearchForm({ query }: { query: string }): ReactNode {
  const t = useTranslations('site.search');
  const router = useRouter();
  const listId = useId();
  const input = useRef<HTMLInputElement>(null);
  const [pending, startTransition] = useTransition();
  // The text to show suggestions for. Empty while the list is closed.
  const [searchText, setSearchText] = useState('');
  const [marked, setMarked] = useState<string>();
  const suggested = useSuggestions(searchText);
  const groups = searchText ? groupSuggestions(searchText, suggested.found, t) : [];
  const hrefs = groups.flatMap(({ options }) => options.map(({ href }) => href));
  const active = hrefs.find((href) => href === marked);

  function suggestFor(text: string): void {
    setSearchText(text.trim());
    setMarked(undefined);
  }

  function choose(href: string): void {
    suggestFor('');
    input.current?.form?.reset();
    input.current?.blur();
    if (confirmLeave()) startTransition(() => router.push(href));
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    // During IME composition, such as for Chinese or Japanese, these keys select characters.
    if (event.nativeEvent.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && searchText) {
      const stops = [undefined, ...hrefs];
      setMarked(stops.at((stops.indexOf(active) + step) % stops.length));
    } else if (step) suggestFor(event.currentTarget.value);
    else if (event.key === 'Enter' && active) choose(active);
    else if (event.key === 'Escape' && searchText) suggestFor('');
    else return;
    event.preventDefault();
  }

  return (
    <Form
      action="/search"
      prefetch={false}
      role="search"
      className="relative"
      onSubmit={() => suggestFor('')}
    >
      <Search className="pointer-events-none absolute top-3 left-3.5 size-4 text-muted" />
      <input
        ref={input}
        type="search"
        name="q"
        defaultValue={query}
        maxLength={MAX_QUERY_LENGTH}
        autoComplete="off"
        role="combobox"
        aria-label={t('label')}
        aria-autocomplete="list"
        aria-expanded={searchText !== ''}
        aria-controls={searchText ? listId : undefined}
        aria-activedescendant={active && optionId(listId, active)}
        placeholder={t('label')}
        onChange={(event) => suggestFor(event.target.value)}
        onBlur={() => suggestFor('')}
        onKeyDown={onKeyDown}
        className="h-10 w-full rounded-full bg-sunken pr-4 pl-10 text-base -outline-offset-1 placeholder:text-muted focus:bg-surface sm:text-sm"
      />
      {searchText && (
        <SuggestionList
          id={listId}
          groups={groups}
          suggested={suggested}
          active={active}
          onChoose={choose}
        />
      )}
      {pending && <ProgressBar />}
    </Form>
  );
}
