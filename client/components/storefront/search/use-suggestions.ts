import type { Suggestions } from '@markethall/shared';
import useSWR from 'swr';
import { callApi } from '@/lib/api/browser';
import { useDebounced } from '@/lib/use-debounced';

const DEBOUNCE_MS = 150;

export interface Suggested {
  /** The previous results stay until new ones arrive, so the list does not flicker. */
  found?: Suggestions;
  hasFailed: boolean;
}

/** Makes no request for empty text. */
export function useSuggestions(searchText: string): Suggested {
  const debounced = useDebounced(searchText, searchText ? DEBOUNCE_MS : 0);

  const { data, error } = useSWR<Suggestions | null, unknown>(
    ['suggestions', debounced],
    () => (debounced ? callApi('GET /search/suggestions', { query: { q: debounced } }) : null),
    { keepPreviousData: true, revalidateOnFocus: false, shouldRetryOnError: false },
  );
  return { found: (!error && data) || undefined, hasFailed: Boolean(error) };
}
