import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Bubble } from './bubble';
import type { Outbox, Outgoing } from './use-outbox';

interface OutgoingMessageProps {
  outgoing: Outgoing;
  outbox: Outbox;
}

export function OutgoingMessage({ outgoing, outbox }: OutgoingMessageProps): ReactNode {
  const t = useTranslations('conversations.outgoing');
  const { content, failure } = outgoing;
  return (
    <div className="flex flex-col items-end gap-1">
      <Bubble from="unsent">{typeof content === 'string' ? content : content.name}</Bubble>
      {failure ? (
        <>
          <p role="alert" className="px-1 text-right text-[13px] text-bad">
            {t('failed', { reason: failure })}
          </p>
          <div className="flex gap-1.5">
            <Button variant="ghost" size="sm" onClick={() => outbox.discard(outgoing)}>
              {t('discard')}
            </Button>
            <Button variant="secondary" size="sm" onClick={() => outbox.retry(outgoing)}>
              {t('retry')}
            </Button>
          </div>
        </>
      ) : (
        <p className="px-1 text-xs text-muted">{t('sending')}</p>
      )}
    </div>
  );
}
