'use client';

import type { Thread } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { useParams } from 'next/navigation';
import { type ReactNode, useRef } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Async, ErrorState } from '@/components/ui/async';
import { hasStatus } from '@/lib/api/errors';
import { decodeSegment } from '@/lib/urls';
import { useLeaveWarning } from '@/lib/use-leave-warning';
import { Composer } from './composer';
import { BackToList, ConversationHeader } from './conversation-header';
import { ClosedNotice } from './conversation-steps';
import { MessageList } from './message-list';
import { OutgoingMessage } from './outgoing-message';
import { useMarkRead } from './use-mark-read';
import { useOutbox } from './use-outbox';
import { useThread } from './use-thread';

export function ConversationPage(): ReactNode {
  const id = decodeSegment(useParams<{ id: string }>().id);
  const { thread, loadEarlier } = useThread(id);
  const { data, error, mutate } = thread;

  // Hide cached messages from a user who has lost access to the conversation.
  if (hasStatus(error, 403, 404) || (error && !data)) {
    return (
      <>
        <div className="px-3">
          <BackToList />
        </div>
        <ErrorState error={error} retry={mutate} />
      </>
    );
  }
  return (
    <Async of={thread}>
      {(loaded) => <Chat key={id} {...loaded} reload={() => mutate()} loadEarlier={loadEarlier} />}
    </Async>
  );
}

interface ChatProps extends Thread {
  reload: () => Promise<unknown>;
  loadEarlier: () => Promise<unknown>;
}

function Chat({ conversation, messages, reload, loadEarlier }: ChatProps): ReactNode {
  const t = useTranslations('conversations.thread');
  const scroller = useRef<HTMLDivElement>(null);
  const outbox = useOutbox(conversation.id, messages, () => void reload());
  useMarkRead(conversation);
  useLeaveWarning(outbox.waiting.length > 0);

  function send(content: string | File): void {
    outbox.send(content);
    scroller.current?.scrollTo({ top: 0 });
  }

  return (
    <>
      <ConversationHeader conversation={conversation} onChanged={reload} />
      {/* The reversed flex column anchors scrolling to the bottom, so the latest message stays
          in view. */}
      <div
        ref={scroller}
        role="log"
        aria-label={t('label')}
        tabIndex={0}
        className="relative flex min-h-0 flex-1 flex-col-reverse overflow-y-auto bg-canvas -outline-offset-2"
      >
        <div className="flex flex-col gap-1 px-3 py-4 sm:px-5">
          {messages[0]?.number !== 1 && (
            <ActionButton variant="ghost" size="sm" className="self-center" action={loadEarlier}>
              {t('earlier')}
            </ActionButton>
          )}
          <MessageList conversation={conversation} messages={messages} />
          {outbox.waiting.map((each) => (
            <OutgoingMessage key={each.key} outgoing={each} outbox={outbox} />
          ))}
        </div>
      </div>
      {conversation.isClosed ? (
        <ClosedNotice conversation={conversation} onChanged={reload} />
      ) : (
        <Composer conversationId={conversation.id} onSend={send} />
      )}
    </>
  );
}
