import type { Lookup } from '@markethall/shared';
import useSWR from 'swr';
import { callApi } from '@/lib/api/browser';
import { useDebounced } from '@/lib/use-debounced';

const DEBOUNCE_MS = 150;
const MIN_SEARCH_LENGTH = 2;

interface LookedUp {
  /** The previous results stay until new ones arrive, so the list does not flicker. */
  found?: Lookup;
  state: 'idle' | 'looking' | 'failed' | 'done';
}

export function useLookup(typed: string): LookedUp {
  const searchText = typed.trim().length < MIN_SEARCH_LENGTH ? '' : typed.trim();
  const q = useDebounced(searchText, DEBOUNCE_MS);

  const { data, error, isLoading } = useSWR<Lookup, unknown>(
    q ? ['lookup', q] : null,
    () => callApi('GET /admin/lookup', { query: { q } }),
    { keepPreviousData: true, revalidateOnFocus: false },
  );
  if (!searchText) return { state: 'idle' };
  if (error) return { state: 'failed' };
  return { found: data, state: isLoading || q !== searchText ? 'looking' : 'done' };
}
