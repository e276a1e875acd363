import type { Conversation } from '@markethall/shared';
import { useSyncExternalStore } from 'react';
import useSWR from 'swr';
import { request } from '@/lib/api/request';
import { useMailbox } from './mailbox';
import { reloadUnread } from './use-unread';

function onVisibilityChange(changed: () => void): () => void {
  document.addEventListener('visibilitychange', changed);
  return () => document.removeEventListener('visibilitychange', changed);
}

/** A conversation is read while it is on screen. In a hidden tab it stays unread, and is mailed. */
export function useMarkRead({ id, unread, lastMessage }: Conversation): void {
  const { route } = useMailbox();
  const isVisible = useSyncExternalStore(
    onVisibilityChange,
    () => !document.hidden,
    () => false,
  );
  const call = route('POST /conversations/:conversationId/read', {
    params: { conversationId: id },
    body: { number: lastMessage.number },
  });
  // It is safe to repeat, so SWR may try it again when it fails.
  useSWR(isVisible && unread > 0 ? call : null, () => request(...call), {
    onSuccess: reloadUnread,
  });
}
