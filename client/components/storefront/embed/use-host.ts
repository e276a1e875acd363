import { useCallback, useEffect, useEffectEvent } from 'react';
import { type FrameMessages, type FromHost, SOURCE } from '@/embed/protocol';

export type Tell = <Type extends keyof FrameMessages>(
  type: Type,
  detail: FrameMessages[Type],
) => void;

/**
 * Posts messages only to `hostOrigin`. The server allows framing only by origins that the
 * publishable key lists.
 */
export function useTell(hostOrigin: string): Tell {
  return useCallback(
    (type, detail) => {
      if (parent !== window) parent.postMessage({ source: SOURCE, type, detail }, hostOrigin);
    },
    [hostOrigin],
  );
}

export function useGreeting(hostOrigin: string, onGreeting: (greeting: FromHost) => void): void {
  const receive = useEffectEvent(({ origin, source, data }: MessageEvent<FromHost | null>) => {
    if (origin === hostOrigin && source === parent && data?.source === SOURCE) onGreeting(data);
  });
  useEffect(() => {
    addEventListener('message', receive);
    return () => removeEventListener('message', receive);
  }, []);
}
