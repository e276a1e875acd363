import type { Conversation } from '@markethall/shared';
import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Avatar } from '@/components/ui/avatar';
import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { useMailbox } from './mailbox';
import { ShortTime } from './message-times';
import { UnreadCount } from './unread-count';
import { useConversationLabels } from './use-conversation-labels';

interface ConversationRowProps {
  conversation: Conversation;
  isOpen: boolean;
}

export function ConversationRow({ conversation, isOpen }: ConversationRowProps): ReactNode {
  const t = useTranslations('conversations');
  const { href } = useMailbox();
  const { title, subject, preview } = useConversationLabels(conversation);
  const { id, unread, isClosed, lastMessage } = conversation;

  return (
    <li>
      <Link
        href={`${href}/${id}`}
        scroll={false}
        aria-current={isOpen ? 'page' : undefined}
        className="flex gap-3 px-3 py-3 text-sm -outline-offset-2 transition hover:bg-sunken chosen:bg-sunken"
      >
        <Avatar name={title} />
        <div className="min-w-0 flex-1 space-y-0.5">
          <div className="flex items-baseline justify-between gap-2">
            <span className={clsx('truncate', unread > 0 ? 'font-semibold' : 'font-medium')}>
              {title}
            </span>
            <span className="shrink-0 text-xs text-muted">
              <ShortTime value={lastMessage.createdAt} />
            </span>
          </div>
          <p className="truncate text-xs text-muted">{subject}</p>
          <div className="flex items-center gap-2">
            <p className={clsx('flex-1 truncate', unread > 0 ? 'font-medium' : 'text-muted')}>
              {preview}
            </p>
            {isClosed && <Badge tone="neutral" label={t('closed')} />}
            <UnreadCount count={unread} />
          </div>
        </div>
      </Link>
    </li>
  );
}
