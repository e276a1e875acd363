import type { DisputePart, Evidence } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ChangeEvent, ReactNode } from 'react';
import { FIELD_PAIR } from '@/components/staff/fields/number-fields';
import { Badge } from '@/components/ui/badge';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { TextAreaField, TextField } from '@/components/ui/fields';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { useToast } from '@/components/ui/toast';
import type { StatusLook } from '@/components/ui/tone';
import type { Words } from '@/lib/i18n/words';
import type { DisputeDraft } from './use-dispute-draft';

const FIELDS: (keyof Evidence)[] = ['explanation', 'receipt', 'carrier', 'trackingNumber'];

interface EvidenceProps {
  title: string;
  part: DisputePart;
}

function draftLook(
  part: DisputePart,
  draft: DisputeDraft,
  t: Words<'disputes.evidence'>,
): StatusLook {
  if (draft.isEdited(part)) return { label: t('draft.unsaved'), tone: 'warn' };
  return part.isEvidenceSaved
    ? { label: t('draft.saved'), tone: 'good' }
    : { label: t('draft.prefilled'), tone: 'neutral' };
}

export function EvidenceForm({
  title,
  part,
  draft,
}: EvidenceProps & { draft: DisputeDraft }): ReactNode {
  const t = useTranslations('disputes.evidence');
  const toast = useToast();
  const field = (name: keyof Evidence) => ({
    name,
    label: t(`fields.${name}`),
    value: draft.evidenceOf(part)[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      draft.edit(part, { [name]: target.value }),
  });

  return (
    <Panel
      title={title}
      description={t('description')}
      action={<Badge {...draftLook(part, draft, t)} />}
    >
      <Form onSubmit={() => draft.save(part).then(() => toast(t('saved')))} className="space-y-4">
        <TextAreaField
          {...field('explanation')}
          hint={t('explanationHint')}
          rows={5}
          maxLength={5000}
        />
        <TextAreaField {...field('receipt')} hint={t('receiptHint')} rows={6} maxLength={5000} />
        <div className={FIELD_PAIR}>
          <TextField {...field('carrier')} optional maxLength={60} />
          <TextField {...field('trackingNumber')} optional maxLength={100} />
        </div>
        <FormError />
        <SubmitButton variant="secondary">{t('save')}</SubmitButton>
      </Form>
    </Panel>
  );
}

/** A read-only view of the evidence, once it can no longer be changed. */
export function EvidenceRecord({
  title,
  part,
  isSent,
}: EvidenceProps & { isSent: boolean }): ReactNode {
  const t = useTranslations('disputes.evidence');
  const facts = FIELDS.map((name): [string, string] => [t(`fields.${name}`), part.evidence[name]]);
  return (
    <Panel title={title} description={isSent ? t('sent') : t('notSent')}>
      <div className="whitespace-pre-line">
        <Facts facts={Object.fromEntries(facts)} />
      </div>
    </Panel>
  );
}
