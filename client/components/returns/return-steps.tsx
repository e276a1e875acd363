import type { Return, ReturnStep } from '@markethall/shared';
import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Callout } from '@/components/dashboard/callout';
import { FormDialog } from '@/components/dashboard/form-dialog';
import { useStaff } from '@/components/dashboard/use-staff';
import { refundNews } from '@/components/refunds/refund-dialog';
import { Button } from '@/components/ui/button';
import { useToast } from '@/components/ui/toast';
import { createOnce } from '@/lib/api/browser';
import { MessageStep } from './message-step';
import { adviceFor } from './return-advice';
import { ReturnRefundFields } from './return-refund-fields';
import { returnLook } from './return-words';

const DECLINING = {
  seller: 'The buyer reads your reason, and can call in the marketplace.',
  admin: 'This is final. The buyer and the shop both read your reason.',
};

/** What a return waits for, with the steps that the seller or the owner can take now. */
export function ReturnSteps({
  of,
  show,
}: {
  of: Return;
  show: (changed: Return) => Promise<unknown>;
}): ReactNode {
  const { area, route } = useStaff();
  const toast = useToast();
  const { actions } = of;
  const [title, text] = adviceFor(of, area);
  const refundLabel =
    of.status === 'approved' && area === 'seller' ? 'Receive and refund' : 'Refund';

  async function take(body: ReturnStep): Promise<void> {
    const params = { returnId: of.id };
    const changed = await createOnce(
      ...route('POST /admin/returns/:returnId/steps', { params, body }),
    );
    await show(changed);
    if (changed.refund?.status === 'failed') toast('The refund failed.', 'bad');
    else toast(changed.refund ? refundNews(changed.refund) : `The return is ${changed.status}.`);
  }

  return (
    <Callout icon={Undo2} tone={returnLook(of).tone} title={title} text={text}>
      {actions.includes('approve') && (
        <MessageStep
          action="approve"
          label="Approve"
          title="Approve this return"
          description="Tell the buyer where to send the items. Nothing is refunded yet."
          fieldLabel="Message to the buyer"
          look={{}}
          take={take}
        />
      )}
      {actions.includes('refund') && (
        <FormDialog
          trigger={
            <Button variant={actions.includes('approve') ? 'secondary' : 'primary'}>
              {refundLabel}
            </Button>
          }
          title={refundLabel}
          description="The buyer gets back what they paid for these items. A refund cannot be undone."
          submitLabel="Refund"
          read={(values): ReturnStep => ({
            action: 'refund',
            message: values.text('message'),
            restock: values.isChecked('restock'),
            shipping: values.isChecked('shipping'),
          })}
          save={take}
        >
          <ReturnRefundFields of={of} />
        </FormDialog>
      )}
      {actions.includes('decline') && (
        <MessageStep
          action="decline"
          label="Decline"
          title="Decline this return"
          description={DECLINING[area]}
          fieldLabel="Reason"
          look={{ variant: 'secondary' }}
          take={take}
        />
      )}
    </Callout>
  );
}
