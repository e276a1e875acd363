import type { SavedAddress } from '@markethall/shared';
import { useState } from 'react';
import useSWR from 'swr';
import { useSite } from '@/components/ui/site/site-context';
import { callApi } from '@/lib/api/browser';

/** Undefined while they load. If they fail to, the buyer can still type an address. */
export function useSavedAddresses(): SavedAddress[] | undefined {
  const { user } = useSite().viewer;
  // The form starts from the first answer, so that must not be one cached by an earlier visit.
  const [visit] = useState(Math.random);
  const { data, error } = useSWR<{ data: SavedAddress[] }, unknown>(
    user && ['addresses', visit],
    () => callApi('GET /addresses'),
  );
  return data?.data ?? (!user || error ? [] : undefined);
}
