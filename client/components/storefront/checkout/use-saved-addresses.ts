import type { SavedAddress } from '@markethall/shared';
import { useState } from 'react';
import useSWR from 'swr';
import { useSite } from '@/components/ui/site/site-context';
import { callApi } from '@/lib/api/browser';

/**
 * Returns undefined while loading. If loading fails, it returns none, so the buyer can still type
 * an address.
 */
export function useSavedAddresses(): SavedAddress[] | undefined {
  const { user } = useSite().viewer;
  // The form is initialised from the first result, so a unique key prevents a stale, cached one.
  const [visit] = useState(Math.random);
  const { data, error } = useSWR<{ data: SavedAddress[] }, unknown>(
    user && ['addresses', visit],
    () => callApi('GET /addresses'),
  );
  return data?.data ?? (!user || error ? [] : undefined);
}
