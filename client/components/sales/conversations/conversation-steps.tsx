import type { Conversation, ConversationAction } from '@markethall/shared';
import { CircleCheck, LifeBuoy } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { request } from '@/lib/api/request';
import { useMailbox } from './mailbox';

/** On narrow screens the label is hidden visually, but kept for screen readers and as a tooltip. */
const LABEL = 'max-xl:sr-only';

export interface StepsProps {
  conversation: Conversation;
  onChanged: () => Promise<unknown>;
}

function useStep({ conversation, onChanged }: StepsProps) {
  const { route } = useMailbox();
  return async (action: ConversationAction): Promise<void> => {
    const input = { params: { conversationId: conversation.id }, body: { action } };
    await request(...route('POST /conversations/:conversationId/steps', input));
    await onChanged();
  };
}

export function ConversationSteps(props: StepsProps): ReactNode {
  const t = useTranslations('conversations.actions');
  const take = useStep(props);
  const { actions } = props.conversation;

  return (
    <div className="relative flex gap-1.5">
      {actions.includes('call_owner') && (
        <ConfirmDialog
          title={t('escalate.title')}
          description={t('escalate.description')}
          confirmLabel={t('escalate.confirm')}
          cancelLabel={t('escalate.cancel')}
          action={() => take('call_owner')}
        >
          <Button variant="ghost" size="sm" title={t('escalate.button')}>
            <LifeBuoy /> <span className={LABEL}>{t('escalate.button')}</span>
          </Button>
        </ConfirmDialog>
      )}
      {actions.includes('close') && (
        <ConfirmDialog
          title={t('close.title')}
          description={t('close.description')}
          confirmLabel={t('close.confirm')}
          cancelLabel={t('close.cancel')}
          action={() => take('close')}
        >
          <Button variant="secondary" size="sm">
            <CircleCheck className="max-sm:hidden" /> {t('close.button')}
          </Button>
        </ConfirmDialog>
      )}
    </div>
  );
}

/** Shown in place of the composer when the conversation is closed. */
export function ClosedNotice(props: StepsProps): ReactNode {
  const t = useTranslations('conversations.actions');
  const take = useStep(props);
  return (
    <div className="flex min-h-16 flex-wrap items-center justify-center gap-3 border-t p-3 text-sm text-muted">
      {t('isClosed')}
      {props.conversation.actions.includes('reopen') && (
        <ActionButton variant="secondary" size="sm" action={() => take('reopen')}>
          {t('reopen')}
        </ActionButton>
      )}
    </div>
  );
}
