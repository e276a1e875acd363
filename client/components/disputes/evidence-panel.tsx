import type { DisputePart, Evidence } from '@markethall/shared';
import type { ChangeEvent, ReactNode } from 'react';
import { FIELD_PAIR } from '@/components/dashboard/number-fields';
import { Badge } from '@/components/ui/badge';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { TextAreaField, TextField } from '@/components/ui/fields';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { useToast } from '@/components/ui/toast';
import type { StatusLook } from '@/components/ui/tone';
import type { DisputeDraft } from './use-dispute-draft';

const LABELS: Record<keyof Evidence, string> = {
  explanation: 'What happened',
  receipt: 'Receipt',
  carrier: 'Carrier',
  trackingNumber: 'Tracking number',
};

interface EvidenceProps {
  title: string;
  part: DisputePart;
}

function draftLook(part: DisputePart, draft: DisputeDraft): StatusLook {
  if (draft.isEdited(part)) return { label: 'Unsaved changes', tone: 'warn' };
  return part.isEvidenceSaved
    ? { label: 'Draft saved', tone: 'good' }
    : { label: 'Filled in from the order', tone: 'neutral' };
}

export function EvidenceForm({
  title,
  part,
  draft,
}: EvidenceProps & { draft: DisputeDraft }): ReactNode {
  const toast = useToast();
  const field = (name: keyof Evidence) => ({
    name,
    label: LABELS[name],
    value: draft.evidenceOf(part)[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      draft.edit(part, { [name]: target.value }),
  });

  return (
    <Panel
      title={title}
      description="Nothing goes to the bank until it is submitted."
      action={<Badge {...draftLook(part, draft)} />}
    >
      <Form
        onSubmit={() => draft.save(part).then(() => toast('The draft is saved.'))}
        className="space-y-4"
      >
        <TextAreaField
          {...field('explanation')}
          hint="Be brief, and keep to facts: banks follow no links."
          rows={5}
          maxLength={5000}
        />
        <TextAreaField
          {...field('receipt')}
          hint="What was sold, when and for how much."
          rows={6}
          maxLength={5000}
        />
        <div className={FIELD_PAIR}>
          <TextField {...field('carrier')} optional maxLength={60} />
          <TextField {...field('trackingNumber')} optional maxLength={100} />
        </div>
        <FormError />
        <SubmitButton variant="secondary">Save draft</SubmitButton>
      </Form>
    </Panel>
  );
}

/** The evidence once the dispute takes no more of it. */
export function EvidenceRecord({
  title,
  part,
  isSent,
}: EvidenceProps & { isSent: boolean }): ReactNode {
  const facts = Object.entries(LABELS).map(([name, label]): [string, string] => [
    label,
    part.evidence[name as keyof Evidence],
  ]);
  return (
    <Panel
      title={title}
      description={isSent ? 'As it was sent to the bank.' : 'This draft was not sent.'}
    >
      <div className="whitespace-pre-line">
        <Facts facts={Object.fromEntries(facts)} />
      </div>
    </Panel>
  );
}
