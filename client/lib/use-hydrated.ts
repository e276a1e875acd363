import { useSyncExternalStore } from 'react';

const neverChanges = () => (): void => undefined;

/** False on the server and while hydrating, when both sides must render the same. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
}
