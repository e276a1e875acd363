import type { ReturnStatus, ReturnStep } from '@markethall/shared';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { callApi } from '@/lib/api/browser';
import { MessageStep } from './message-step';
import { ReturnHistory } from './return-history';
import { AddPictures, type BuyerReturnProps } from './return-pictures';
import { RETURN_REASONS, returnLook } from './return-words';

const WHAT_NEXT: Partial<Record<ReturnStatus, string>> = {
  requested: 'Keep the items until the shop has answered.',
  approved: 'Send the items back. The shop refunds you once it has them.',
  declined: 'If you disagree, the marketplace can decide.',
  escalated: 'The marketplace is looking into it, and has the last word.',
};

export function BuyerReturn(props: BuyerReturnProps): ReactNode {
  const { of, access, reload } = props;
  const { status, actions, items, reason } = of;

  async function take(body: ReturnStep): Promise<void> {
    const params = { ...access.params, returnId: of.id };
    await callApi('POST /orders/:orderId/returns/:returnId/steps', { ...access, params, body });
    await reload();
  }

  return (
    <div role="group" aria-label="Return" className="space-y-4 text-sm">
      <div className="flex items-start justify-between gap-3">
        <div className="min-w-0">
          <h3 className="font-semibold">
            Return of {items.map(({ quantity, title }) => `${quantity} × ${title}`).join(', ')}
          </h3>
          <p className="text-[13px] text-muted">{RETURN_REASONS[reason]}</p>
        </div>
        <Badge {...returnLook(of)} />
      </div>
      <ReturnHistory of={of} reader="buyer" />
      {WHAT_NEXT[status] && <p className="text-muted">{WHAT_NEXT[status]}</p>}
      <div className="flex flex-wrap gap-2 empty:hidden">
        {actions.includes('escalate') && (
          <MessageStep
            action="escalate"
            label="Call in the marketplace"
            title="Call in the marketplace"
            description="It reads what you and the shop have written, and its decision is final."
            fieldLabel="Why do you disagree?"
            look={{ size: 'sm' }}
            take={take}
          />
        )}
        {actions.includes('withdraw') && (
          <>
            <AddPictures {...props} />
            <ConfirmDialog
              title="Withdraw this return?"
              description="You keep the items, and nothing is refunded."
              confirmLabel="Withdraw"
              cancelLabel="Keep it open"
              action={() => take({ action: 'withdraw' })}
            >
              <Button variant="ghost" size="sm">
                Withdraw
              </Button>
            </ConfirmDialog>
          </>
        )}
      </div>
    </div>
  );
}
