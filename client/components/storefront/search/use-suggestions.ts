import type { Suggestions } from '@markethall/shared';
import useSWR from 'swr';
import { callApi } from '@/lib/api/browser';
import { useSettled } from '@/lib/use-settled';

const TYPING_PAUSE_MS = 150;

export interface Suggested {
  /** The previous results stay until new ones arrive, so the list does not flicker. */
  found?: Suggestions;
  hasFailed: boolean;
}

/** Makes no request for empty text. */
export function useSuggestions(words: string): Suggested {
  const settled = useSettled(words, words ? TYPING_PAUSE_MS : 0);

  const { data, error } = useSWR<Suggestions | null, unknown>(
    ['suggestions', settled],
    () => (settled ? callApi('GET /search/suggestions', { query: { q: settled } }) : null),
    { keepPreviousData: true, revalidateOnFocus: false, shouldRetryOnError: false },
  );
  return { found: (!error && data) || undefined, hasFailed: Boolean(error) };
}
