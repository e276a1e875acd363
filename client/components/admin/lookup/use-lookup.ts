import type { Lookup } from '@markethall/shared';
import useSWR from 'swr';
import { callApi } from '@/lib/api/browser';
import { useSettled } from '@/lib/use-settled';

const TYPING_PAUSE_MS = 150;
const SHORTEST_SEARCH = 2;

interface LookedUp {
  /** The previous results stay until new ones arrive, so the list does not flicker. */
  found?: Lookup;
  state: 'idle' | 'looking' | 'failed' | 'done';
}

export function useLookup(typed: string): LookedUp {
  const words = typed.trim().length < SHORTEST_SEARCH ? '' : typed.trim();
  const q = useSettled(words, TYPING_PAUSE_MS);

  const { data, error, isLoading } = useSWR<Lookup, unknown>(
    q ? ['lookup', q] : null,
    () => callApi('GET /admin/lookup', { query: { q } }),
    { keepPreviousData: true, revalidateOnFocus: false },
  );
  if (!words) return { state: 'idle' };
  if (error) return { state: 'failed' };
  return { found: data, state: isLoading || q !== words ? 'looking' : 'done' };
}
