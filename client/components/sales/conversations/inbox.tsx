'use client';

import type { ConversationSide } from '@markethall/shared';
import { clsx } from 'clsx';
import { MessagesSquare } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useParams } from 'next/navigation';
import { type ReactNode, useEffect, useRef } from 'react';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/states';
import { ConversationList } from './conversation-list';
import { MailboxContext, mailboxOf } from './mailbox';

interface InboxProps {
  side: ConversationSide;
  sellerId?: string;
  /** The open conversation. */
  children: ReactNode;
}

/** The conversation list beside the open conversation. Phones show one at a time. */
export function Inbox({ side, sellerId, children }: InboxProps): ReactNode {
  const { id } = useParams<{ id?: string }>();
  const card = useRef<HTMLDivElement>(null);

  // Scroll the composer into view if the page's header has pushed it below the fold.
  useEffect(() => {
    if (!id || !card.current || card.current.getBoundingClientRect().bottom <= innerHeight) return;
    card.current.scrollIntoView({ block: 'end' });
  }, [id]);

  return (
    <MailboxContext value={mailboxOf(side, sellerId)}>
      <Card
        ref={card}
        className={clsx(
          'grid scroll-mb-2 grid-cols-1 grid-rows-1 overflow-hidden md:h-[max(32rem,100dvh-15rem)] md:grid-cols-[18rem_minmax(0,1fr)]',
          id && 'max-md:-mx-2 max-md:h-[max(20rem,100dvh-1rem)]',
        )}
      >
        <div className={clsx('flex flex-col md:border-r', id && 'max-md:hidden')}>
          <ConversationList openId={id} />
        </div>
        <div className={clsx('flex flex-col justify-center', !id && 'max-md:hidden')}>
          {children}
        </div>
      </Card>
    </MailboxContext>
  );
}

export function NothingOpen(): ReactNode {
  const t = useTranslations('conversations.nothingOpen');
  return <EmptyState icon={MessagesSquare} tone="neutral" title={t('title')} text={t('text')} />;
}
