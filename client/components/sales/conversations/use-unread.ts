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

/** For signed-in people. It first loads when the socket is ready, so a page asks only once. */
export function useUnread(): UnreadMessages {
  // Never taken off: all the badges of a page share this one listener.
  useEffect(() => void listenLive(reloadUnread), []);
  const { data } = useSWR(ROUTE, () => callApi(ROUTE), {
    revalidateOnMount: false,
    revalidateOnFocus: false,
    // A badge is no reason to send someone from a public page to the sign-in.
    onError: () => undefined,
  });
  return data ?? NONE;
}
