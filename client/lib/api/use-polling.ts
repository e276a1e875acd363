import { useEffect } from 'react';
import type { Loaded } from './use-api';

/** Refetches every `interval` milliseconds. An interval of 0 stops polling. */
export function usePolling<Data>({ mutate, isValidating }: Loaded<Data>, pause: number): void {
  useEffect(() => {
    if (pause === 0 || isValidating) return;
    const timer = setTimeout(() => void mutate(), pause);
    return () => clearTimeout(timer);
  }, [pause, isValidating, mutate]);
}
