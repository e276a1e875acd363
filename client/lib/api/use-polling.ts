import { useEffect } from 'react';
import type { Loaded } from './use-api';

/** Loads again after each pause, in milliseconds. At 0 it rests, until another pause is given. */
export function usePolling<Data>({ mutate, isValidating }: Loaded<Data>, pause: number): void {
  useEffect(() => {
    if (pause === 0 || isValidating) return;
    const timer = setTimeout(() => void mutate(), pause);
    return () => clearTimeout(timer);
  }, [pause, isValidating, mutate]);
}
