import { useEffect, useState } from 'react';

/** Returns `text` once it has not changed for `delay` milliseconds. The initial value is ''. */
export function useSettled(text: string, pause: number): string {
  const [settled, setSettled] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), pause);
    return () => clearTimeout(timer);
  }, [text, pause]);
  return settled;
}
