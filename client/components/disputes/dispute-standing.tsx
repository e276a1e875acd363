import type { Dispute, DisputeStatus } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import { Gavel } from 'lucide-react';
import type { ReactNode } from 'react';
import { Callout } from '@/components/dashboard/callout';
import { FormDialog } from '@/components/dashboard/form-dialog';
import { useStaff } from '@/components/dashboard/use-staff';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { LocalTime } from '@/components/ui/local-time';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import { DISPUTE_STATUSES } from './dispute-words';
import type { DisputeDraft, ShowDispute } from './use-dispute-draft';

const STANDINGS: Record<DisputeStatus, [title: string, text: string]> = {
  needs_response: ['Answer the bank', 'Check the evidence below and submit it, or concede.'],
  under_review: [
    'The bank is reviewing the evidence',
    'That can take up to three months. Its verdict shows here.',
  ],
  won: ['The dispute is won', 'The payment stands, and what was taken back is returned.'],
  lost: ['The dispute is lost', 'The buyer keeps the money. This is final.'],
  closed: ['The dispute is closed', 'It ended without a verdict.'],
};

const SEVERAL_SHOPS: [string, string] = [
  'Save your side of the story',
  'This payment was for several shops, so the marketplace answers the bank, with your draft.',
];

interface StandingProps {
  dispute: Dispute;
  draft: DisputeDraft;
  show: ShowDispute;
}

/** Where a dispute stands, with the two ways to answer it. */
export function DisputeStanding({ dispute, draft, show }: StandingProps): ReactNode {
  const { route } = useStaff();
  const toast = useToast();
  const { id, status, canAnswer, dueBy, amount, currency } = dispute;
  const isOpen = status === 'needs_response';
  const [title, text] = isOpen && !canAnswer ? SEVERAL_SHOPS : STANDINGS[status];
  const unsaved = dispute.parts.some(draft.isEdited)
    ? ' Your unsaved changes are saved first.'
    : '';

  async function concede(): Promise<void> {
    await show(
      callApi(...route('POST /admin/disputes/:disputeId/concede', { params: { disputeId: id } })),
    );
    toast('The dispute is conceded.');
  }

  return (
    <Callout
      icon={Gavel}
      tone={DISPUTE_STATUSES[status].tone}
      title={
        <>
          {title}
          {isOpen && dueBy && (
            <>
              {' '}
              by <LocalTime value={dueBy} withTime />
            </>
          )}
        </>
      }
      text={text}
    >
      {canAnswer && (
        <>
          <FormDialog
            trigger={<Button>Submit evidence</Button>}
            title="Submit the evidence to the bank?"
            description={`This is final: nothing can be changed or added afterwards.${unsaved}`}
            submitLabel="Submit evidence"
            read={() => null}
            save={() => draft.submit().then(() => toast('The evidence is with the bank.'))}
          />
          <ConfirmDialog
            title="Concede this dispute?"
            description={`You give up the disputed ${formatMoney(amount, currency)}, and no evidence is sent. This cannot be undone.`}
            confirmLabel="Concede"
            cancelLabel="Keep it open"
            action={concede}
          >
            <Button variant="secondary">Concede</Button>
          </ConfirmDialog>
        </>
      )}
    </Callout>
  );
}
