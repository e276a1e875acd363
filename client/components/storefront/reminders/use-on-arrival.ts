import { useEffect, useEffectEvent, useState } from 'react';
import { messageOf } from '@/lib/api/errors';

/**
 * Does what a link in a mail promised, and answers why it could not. It waits for the browser,
 * since mail filters fetch every link.
 */
export function useOnArrival(act: () => Promise<unknown>): string | undefined {
  const [failure, setFailure] = useState<string>();
  const arrive = useEffectEvent(() =>
    act().catch((error: unknown) => setFailure(messageOf(error))),
  );
  useEffect(() => void arrive(), []);
  return failure;
}
