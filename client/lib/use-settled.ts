import { useEffect, useState } from 'react';

/** What is being typed, once it has stood still for `pause` milliseconds. It starts empty. */
export function useSettled(text: string, pause: number): string {
  const [settled, setSettled] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), pause);
    return () => clearTimeout(timer);
  }, [text, pause]);
  return settled;
}
