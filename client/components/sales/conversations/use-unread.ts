import type { UnreadMessages } from '@markethall/shared';
import { useEffect } from 'react';
import useSWR, { mutate } from 'swr';
import { callApi } from '@/lib/api/browser';
import { listenLive } from '@/lib/api/live';

const ROUTE = 'GET /unread-messages';
const NONE: UnreadMessages = { buyer: 0, shops: {}, owner: 0 };

export function reloadUnread(): void {
  void mutate(ROUTE);
}

/**
 * Unread counts for a signed-in user. The first fetch waits for the socket, so a page makes only
 * one request.
 */
export function useUnread(): UnreadMessages {
  // Never unsubscribed, because all the badges on a page share this listener.
  useEffect(() => void listenLive(reloadUnread), []);
  const { data } = useSWR(ROUTE, () => callApi(ROUTE), {
    revalidateOnMount: false,
    revalidateOnFocus: false,
    // Override the global handler: a 401 for a badge should not redirect a public page to sign-in.
    onError: () => undefined,
  });
  return data ?? NONE;
}
