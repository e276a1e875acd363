import type { ChatEvent } from '@markethall/shared';
import { MAX_ANSWER_LENGTH, MAX_CHAT_TURNS } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import { usePathname } from 'next/navigation';
import { useEffect, useRef, useState } from 'react';
import { ApiError, messageOf } from '@/lib/api/errors';
import { readEvents } from '@/lib/api/read-events';
import { getResponse } from '@/lib/api/request';
import { decodeSegment } from '@/lib/urls';

export interface Turn {
  question: string;
  /** Consecutive text events are merged. */
  events: ChatEvent[];
}

interface Chat {
  turns: Turn[];
  isAnswering: boolean;
  ask: (question: string) => Promise<void>;
  stop: () => void;
}

export function useChat(): Chat {
  const t = useTranslations('assistant');
  const [turns, setTurns] = useState<Turn[]>([]);
  const [isAnswering, setAnswering] = useState(false);
  const request = useRef<AbortController>(undefined);
  const slug = /^\/products\/([^/]+)$/.exec(usePathname())?.[1];
  const stop = (): void => request.current?.abort();
  useEffect(() => () => request.current?.abort(), []);

  async function ask(question: string): Promise<void> {
    const { signal } = (request.current = new AbortController());
    const earlier = turns
      .slice(-MAX_CHAT_TURNS)
      .map((turn) => ({ question: turn.question, answer: answerOf(turn) }));
    let events: ChatEvent[] = [];
    const show = (): void => setTurns([...turns, { question, events }]);
    show();
    setAnswering(true);
    try {
      const body = { question, earlier, productSlug: slug && decodeSegment(slug) };
      for await (const event of readEvents<ChatEvent>(
        await getResponse('POST /assistant/chat', { body }, signal),
      )) {
        events = withEvent(events, event);
        show();
      }
      if (!events.some(({ type }) => type === 'done' || type === 'error'))
        throw new ApiError(t('cutOff'));
    } catch (error) {
      if (!signal.aborted) events = [...events, { type: 'error', detail: messageOf(error) }];
      show();
    }
    setAnswering(false);
  }

  return { turns, isAnswering, ask, stop };
}

function withEvent(events: ChatEvent[], event: ChatEvent): ChatEvent[] {
  const last = events.at(-1);
  if (event.type !== 'text' || last?.type !== 'text') return [...events, event];
  return [...events.slice(0, -1), { type: 'text', text: last.text + event.text }];
}

/** Includes the slugs of the products shown, so the model knows what "the second one" refers to. */
function answerOf({ events }: Turn): string {
  const pieces = events.map((event) => {
    if (event.type === 'products')
      return `[Shown: ${event.products.map(({ slug }) => slug).join(', ')}]\n`;
    return event.type === 'text' ? event.text : '';
  });
  return pieces
    .join('')
    .slice(0, MAX_ANSWER_LENGTH)
    .replace(/\p{Surrogate}|\0/gu, '');
}
