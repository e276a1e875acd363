import { useSWRConfig } from 'swr';

/** Loads again all that is on screen, for a change that shows in many places, as a refund does. */
export function useReload(): () => Promise<unknown> {
  const { mutate } = useSWRConfig();
  return () => mutate(() => true);
}
