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

/**
 * Marks a conversation as read while it is visible. In a hidden tab it stays unread, so the user
 * gets an email.
 */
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
  // The request is idempotent, so SWR may retry it when it fails.
  useSWR(isVisible && unread > 0 ? call : null, () => request(...call), {
    onSuccess: reloadUnread,
  });
}
