import { useSWRConfig } from 'swr';

/** Refetches all data on screen, for a change that appears in many places, such as a refund. */
export function useReload(): () => Promise<unknown> {
  const { mutate } = useSWRConfig();
  return () => mutate(() => true);
}
