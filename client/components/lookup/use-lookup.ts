import type { Lookup } from '@markethall/shared';
import { useEffect, useState } from 'react';
import useSWR from 'swr';
import { callApi } from '@/lib/api/browser';

const TYPING_PAUSE_MS = 150;
const SHORTEST_SEARCH = 2;

interface LookedUp {
  /** Those for the words before stay until the next ones arrive, so the list does not flicker. */
  found?: Lookup;
  state: 'idle' | 'looking' | 'failed' | 'done';
}

export function useLookup(typed: string): LookedUp {
  const words = typed.trim().length < SHORTEST_SEARCH ? '' : typed.trim();
  const [q, setQ] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setQ(words), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [words]);

  const { data, error, isLoading } = useSWR<Lookup, unknown>(
    q ? ['lookup', q] : null,
    () => callApi('GET /admin/lookup', { query: { q } }),
    { keepPreviousData: true, revalidateOnFocus: false },
  );
  if (!words) return { state: 'idle' };
  if (error) return { state: 'failed' };
  return { found: data, state: isLoading || q !== words ? 'looking' : 'done' };
}
