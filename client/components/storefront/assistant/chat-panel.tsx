import { MAX_QUESTION_LENGTH } from '@markethall/shared/constants';
import { ArrowUp, LoaderCircle, Square, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Button } from '@/components/ui/button';
import { CONTROL } from '@/components/ui/controls';
import { ChatEventView } from './chat-event-view';
import { useChat } from './use-chat';

export function ChatPanel({
  isOpen,
  onClose,
}: {
  isOpen: boolean;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations('assistant');
  const { turns, isAnswering, ask, stop } = useChat();
  const [typed, setTyped] = useState('');
  const log = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLInputElement>(null);

  useEffect(() => {
    if (isOpen) input.current?.focus();
  }, [isOpen]);
  useEffect(() => {
    log.current?.scrollTo({ top: log.current.scrollHeight });
  }, [turns]);

  function submit(): void {
    if (isAnswering || !typed.trim()) return;
    void ask(typed.trim());
    setTyped('');
  }

  return (
    <div
      role="dialog"
      aria-label={t('title')}
      hidden={!isOpen}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
      className="fixed inset-x-2 bottom-2 z-40 flex h-[min(36rem,80dvh)] animate-rise flex-col rounded-2xl border bg-surface text-sm shadow-float sm:right-4 sm:bottom-4 sm:left-auto sm:w-96"
    >
      <div className="flex items-center justify-between border-b py-2 pr-2 pl-4">
        <h2 className="font-semibold">{t('title')}</h2>
        <Button variant="ghost" size="icon" aria-label={t('close')} onClick={onClose}>
          <X />
        </Button>
      </div>
      <div
        ref={log}
        role="log"
        aria-label={t('log')}
        aria-busy={isAnswering}
        tabIndex={0}
        className="flex-1 space-y-3 overflow-y-auto p-4 -outline-offset-2"
      >
        <p>{t('welcome')}</p>
        <p className="text-[13px] text-muted">{t('caveat')}</p>
        {turns.map(({ question, events }, turn) => (
          <div key={turn} className="space-y-3">
            <p className="ml-auto w-fit max-w-[85%] rounded-2xl rounded-br-md bg-accent px-3.5 py-2 text-on-accent">
              {question}
            </p>
            {events.map((event, index) => (
              <ChatEventView key={index} event={event} />
            ))}
          </div>
        ))}
        {isAnswering && <LoaderCircle className="size-4 animate-spin text-muted" />}
      </div>
      <form
        className="flex gap-2 border-t p-3"
        onSubmit={(event) => {
          event.preventDefault();
          submit();
        }}
      >
        <input
          ref={input}
          aria-label={t('question')}
          placeholder={t('question')}
          autoComplete="off"
          maxLength={MAX_QUESTION_LENGTH}
          className={`${CONTROL} h-10`}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Button
          aria-label={t(isAnswering ? 'stop' : 'send')}
          className="px-3!"
          onClick={isAnswering ? stop : submit}
        >
          {isAnswering ? <Square /> : <ArrowUp />}
        </Button>
      </form>
    </div>
  );
}
