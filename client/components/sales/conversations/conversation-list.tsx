import { clsx } from 'clsx';
import { CheckCheck, MessageCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useSearchParams } from 'next/navigation';
import { type ReactNode, useEffect, useState } from 'react';
import { Paged } from '@/components/ui/paged';
import { SEGMENT, SEGMENTS } from '@/components/ui/segmented';
import { EmptyState } from '@/components/ui/states';
import { listenLive } from '@/lib/api/live';
import { usePagedList } from '@/lib/api/use-paged-list';
import { ConversationRow } from './conversation-row';
import { useMailbox } from './mailbox';

const FILTERS = ['all', 'unread', 'open'] as const;

export function ConversationList({ openId }: { openId?: string }): ReactNode {
  const t = useTranslations('conversations.list');
  const { side, route } = useMailbox();
  // The URL sets only the initial filter, because it changes whenever a conversation is opened.
  const asked = useSearchParams().get('only');
  const [filter, setFilter] = useState(FILTERS.find((each) => each === asked) ?? 'all');
  const only = filter === 'all' ? undefined : filter;

  const list = usePagedList(...route('GET /conversations', { query: { only } }));
  const { mutate } = list.page;
  useEffect(() => listenLive(() => void mutate()), [mutate]);

  const empty = only ? (
    <EmptyState icon={CheckCheck} title={t(`none.${only}`)} />
  ) : (
    <EmptyState icon={MessageCircle} title={t('none.all')} text={t(`howToBegin.${side}`)} />
  );

  return (
    <>
      <div className="flex h-16 shrink-0 items-center border-b px-3">
        <div role="group" aria-label={t('show')} className={clsx(SEGMENTS, 'w-full')}>
          {FILTERS.map((each) => (
            <button
              key={each}
              type="button"
              aria-pressed={each === filter}
              className={SEGMENT}
              onClick={() => setFilter(each)}
            >
              {t(`filters.${each}`)}
            </button>
          ))}
        </div>
      </div>
      <div className="relative min-h-0 flex-1 overflow-y-auto [&_nav]:flex-wrap [&_nav]:px-3 [&_nav>span]:basis-full">
        <Paged list={list} empty={empty}>
          {(conversations) => (
            <ul aria-label={t('label')} className="divide-y">
              {conversations.map((each) => (
                <ConversationRow key={each.id} conversation={each} isOpen={each.id === openId} />
              ))}
            </ul>
          )}
        </Paged>
      </div>
    </>
  );
}
