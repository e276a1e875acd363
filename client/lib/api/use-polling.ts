import { useEffect } from 'react';
import type { Loaded } from './use-api';

/** Refetches every `interval` milliseconds. An interval of 0 stops polling. */
export function usePolling<Data>({ mutate, isValidating }: Loaded<Data>, interval: number): void {
  useEffect(() => {
    if (interval === 0 || isValidating) return;
    const timer = setTimeout(() => void mutate(), interval);
    return () => clearTimeout(timer);
  }, [interval, isValidating, mutate]);
}
