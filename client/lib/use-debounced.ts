import { useEffect, useState } from 'react';

/** Returns `text` once it has not changed for `delay` milliseconds. The initial value is ''. */
export function useDebounced(text: string, delay: number): string {
  const [debounced, setDebounced] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setDebounced(text), delay);
    return () => clearTimeout(timer);
  }, [text, delay]);
  return debounced;
}
