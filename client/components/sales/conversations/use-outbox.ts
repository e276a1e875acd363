import type { Message } from '@markethall/shared';
import useSWR from 'swr';
import { randomKey } from '@/lib/api/browser';
import { messageOf } from '@/lib/api/errors';
import { request } from '@/lib/api/request';
import { useMailbox } from './mailbox';

export interface Outgoing {
  key: string;
  content: string | File;
  /** The reason that sending failed. */
  failure?: string;
}

export interface Outbox {
  /** Messages sent from this tab that have not appeared in the conversation yet. */
  waiting: Outgoing[];
  send: (content: string | File) => void;
  retry: (outgoing: Outgoing) => void;
  discard: (outgoing: Outgoing) => void;
}

/** Messages are sent one at a time, so they arrive in the order they were written. */
let queue: Promise<unknown> = Promise.resolve();

export function useOutbox(conversationId: string, arrived: Message[], onSent: () => void): Outbox {
  const { side, route } = useMailbox();
  // Stored in SWR's cache, so the outbox survives switching to another conversation.
  const { data = [], mutate } = useSWR<Outgoing[]>(`outbox ${side} ${conversationId}`, null);
  const arrivedKeys = new Set(arrived.map(({ key }) => key));
  const isWaiting = ({ key }: Outgoing): boolean => !arrivedKeys.has(key);

  function change(update: (all: Outgoing[]) => Outgoing[]): void {
    void mutate((all = []) => update(all.filter(isWaiting)), { revalidate: false });
  }

  function replace(outgoing: Outgoing): void {
    change((all) => all.map((each) => (each.key === outgoing.key ? outgoing : each)));
  }

  function post({ key, content }: Outgoing): Promise<unknown> {
    const params = { conversationId };
    if (typeof content === 'string') {
      const input = { params, body: { key, text: content } };
      return request(...route('POST /conversations/:conversationId/messages', input));
    }
    const input = { params, body: { key }, file: content };
    return request(...route('POST /conversations/:conversationId/files', input));
  }

  function enqueue(outgoing: Outgoing): void {
    queue = queue
      .then(() => post(outgoing))
      .then(onSent, (error: unknown) => replace({ ...outgoing, failure: messageOf(error) }));
  }

  return {
    waiting: data.filter(isWaiting),
    send(content) {
      const outgoing = { key: randomKey(), content };
      change((all) => [...all, outgoing]);
      enqueue(outgoing);
    },
    retry({ key, content }) {
      replace({ key, content });
      enqueue({ key, content });
    },
    discard: ({ key }) => change((all) => all.filter((each) => each.key !== key)),
  };
}
