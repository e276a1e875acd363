import type { Thread, ThreadQuery } from '@markethall/shared';
import { useEffect } from 'react';
import useSWR, { useSWRConfig } from 'swr';
import { listenLive } from '@/lib/api/live';
import { request } from '@/lib/api/request';
import type { Loaded } from '@/lib/api/use-api';
import { useMailbox } from './mailbox';

const PAGE_SIZE = 40;

interface LiveThread {
  thread: Loaded<Thread>;
  loadEarlier: () => Promise<unknown>;
}

/**
 * Loads a conversation and keeps it live: on each update it fetches the messages after the last
 * sequence number.
 */
export function useThread(conversationId: string): LiveThread {
  const { side, route } = useMailbox();
  const { cache } = useSWRConfig();
  const key = `thread ${side} ${conversationId}`;

  function load(query: Partial<ThreadQuery>): Promise<Thread> {
    const input = { params: { conversationId }, query: { limit: PAGE_SIZE, ...query } };
    return request(...route('GET /conversations/:conversationId', input));
  }

  async function catchUp(): Promise<Thread> {
    let messages = (cache.get(key)?.data as Thread | undefined)?.messages ?? [];
    for (;;) {
      const page = await load({ after: messages.at(-1)?.number });
      messages = [...messages, ...page.messages];
      const isBehind = (messages.at(-1)?.number ?? 0) < page.conversation.lastMessage.number;
      if (!isBehind) return { conversation: page.conversation, messages };
    }
  }

  const thread = useSWR<Thread, unknown>(key, catchUp);
  const { data, mutate } = thread;
  useEffect(
    () =>
      listenLive((changed = conversationId) => {
        if (changed === conversationId) void mutate();
      }),
    [conversationId, mutate],
  );

  async function loadEarlier(): Promise<unknown> {
    const before = data?.messages[0]?.number;
    const { messages } = await load({ before });
    return mutate((now) =>
      now && now.messages[0]?.number === before
        ? { ...now, messages: [...messages, ...now.messages] }
        : now,
    );
  }

  return { thread, loadEarlier };
}
