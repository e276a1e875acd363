import type { Message, Thread } from '@markethall/shared';
import { clsx } from 'clsx';
import { Fragment, type ReactNode } from 'react';
import { Attachment } from './attachment';
import { Bubble } from './bubble';
import { useMailbox } from './mailbox';
import { Clock, Day, isSameDay } from './message-times';
import { useConversationLabels } from './use-conversation-labels';

const GROUPING_WINDOW_MS = 5 * 60_000;

function isUserMessage({ kind }: Message): boolean {
  return kind === 'text' || kind === 'file' || kind === 'erased';
}

/** Consecutive messages from one person share one name and timestamp. */
function continues(message: Message, previous: Message | undefined): boolean {
  if (!previous || !isUserMessage(previous) || !isSameDay(message.createdAt, previous.createdAt)) {
    return false;
  }
  const gap = Date.parse(message.createdAt) - Date.parse(previous.createdAt);
  const isSameAuthor = message.side === previous.side && message.colleague === previous.colleague;
  return isSameAuthor && gap < GROUPING_WINDOW_MS;
}

export function MessageList({ conversation, messages }: Thread): ReactNode {
  const { side } = useMailbox();
  const { authorOf, describe } = useConversationLabels(conversation);

  function renderMessage(message: Message, previous: Message | undefined): ReactNode {
    const { id, kind, file, createdAt } = message;
    const isOurs = message.side === side;
    return (
      <div className={clsx('flex flex-col gap-1', isOurs ? 'items-end' : 'items-start')}>
        {!continues(message, previous) && (
          <p className="mt-2.5 px-1 text-xs text-muted">
            <span className="font-medium">{authorOf(message)}</span> · <Clock value={createdAt} />
          </p>
        )}
        {file ? (
          <Attachment conversationId={conversation.id} messageId={id} file={file} />
        ) : (
          <Bubble from={isOurs ? 'us' : message.side === 'owner' ? 'owner' : 'them'}>
            {kind === 'erased' ? <i>{describe(message)}</i> : describe(message)}
          </Bubble>
        )}
      </div>
    );
  }

  return messages.map((message, index) => {
    const previous = messages[index - 1];
    return (
      <Fragment key={message.id}>
        {!(previous && isSameDay(message.createdAt, previous.createdAt)) && (
          <p className="mt-3 flex items-center gap-3 text-xs font-medium text-muted before:flex-1 before:border-t after:flex-1 after:border-t">
            <Day value={message.createdAt} />
          </p>
        )}
        {isUserMessage(message) ? (
          renderMessage(message, previous)
        ) : (
          <p className="mt-2.5 self-center rounded-xl bg-sunken px-3 py-1 text-center text-xs text-muted">
            {describe(message)} · <Clock value={message.createdAt} />
          </p>
        )}
      </Fragment>
    );
  });
}
