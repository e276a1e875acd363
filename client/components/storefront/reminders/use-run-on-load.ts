import { useEffect, useEffectEvent, useState } from 'react';
import { messageOf } from '@/lib/api/errors';

/**
 * Runs the action of an email link on page load, and returns the error message if it fails. It runs
 * in the browser because email scanners fetch every link.
 */
export function useRunOnLoad(act: () => Promise<unknown>): string | undefined {
  const [failure, setFailure] = useState<string>();
  const arrive = useEffectEvent(() =>
    act().catch((error: unknown) => setFailure(messageOf(error))),
  );
  useEffect(() => void arrive(), []);
  return failure;
}
