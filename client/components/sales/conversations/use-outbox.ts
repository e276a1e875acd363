import type { Message } from '@markethall/shared';
import useSWR from 'swr';
import { randomKey } from '@/lib/api/browser';
import { messageOf } from '@/lib/api/errors';
import { request } from '@/lib/api/request';
import { useMailbox } from './mailbox';

export interface Outgoing {
  key: string;
  content: string | File;
  /** Why it was not sent. */
  failure?: string;
}

export interface Outbox {
  /** What was sent from this tab and is not among the conversation's messages yet. */
  waiting: Outgoing[];
  send: (content: string | File) => void;
  retry: (outgoing: Outgoing) => void;
  discard: (outgoing: Outgoing) => void;
}

/** One at a time, so that messages arrive in the order in which they were written. */
let queue: Promise<unknown> = Promise.resolve();

export function useOutbox(conversationId: string, arrived: Message[], onSent: () => void): Outbox {
  const { side, route } = useMailbox();
  // Kept in SWR's cache, it is still there after a look at another conversation.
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
