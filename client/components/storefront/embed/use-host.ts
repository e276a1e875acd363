import { useCallback, useEffect, useEffectEvent } from 'react';
import { type FrameMessages, type FromHost, SOURCE } from '@/embed/protocol';

export type PostToHost = <Type extends keyof FrameMessages>(
  type: Type,
  detail: FrameMessages[Type],
) => void;

/**
 * Posts messages only to `hostOrigin`. The server allows framing only by origins that the
 * publishable key lists.
 */
export function usePostToHost(hostOrigin: string): PostToHost {
  return useCallback(
    (type, detail) => {
      if (parent !== window) parent.postMessage({ source: SOURCE, type, detail }, hostOrigin);
    },
    [hostOrigin],
  );
}

export function useHostMessage(hostOrigin: string, onMessage: (message: FromHost) => void): void {
  const receive = useEffectEvent(({ origin, source, data }: MessageEvent<FromHost | null>) => {
    if (origin === hostOrigin && source === parent && data?.source === SOURCE) onMessage(data);
  });
  useEffect(() => {
    addEventListener('message', receive);
    return () => removeEventListener('message', receive);
  }, []);
}
