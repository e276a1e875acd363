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
import type { BadgeProps } from '@/components/ui/tone';
import type { Translator } from '@/lib/i18n/translator';
import { changedFields, EVIDENCE_FIELDS } from './evidence-changes';
import type { DisputeDraft } from './use-dispute-draft';

interface EvidenceProps {
  title: string;
  sellerOrder: DisputePart;
}

function draftBadge(
  sellerOrder: DisputePart,
  draft: DisputeDraft,
  t: Translator<'disputes.evidence'>,
): BadgeProps {
  if (draft.isEdited(sellerOrder)) return { label: t('draft.unsaved'), tone: 'warn' };
  return sellerOrder.isEvidenceSaved
    ? { label: t('draft.saved'), tone: 'good' }
    : { label: t('draft.prefilled'), tone: 'neutral' };
}

export function EvidenceForm({
  title,
  sellerOrder,
  draft,
}: EvidenceProps & { draft: DisputeDraft }): ReactNode {
  const t = useTranslations('disputes.evidence');
  const toast = useToast();
  const updated = useTranslations('disputes.changes')('updated');
  const changed = changedFields(draft.loaded, sellerOrder);
  const { refusal } = draft;
  const field = (name: keyof Evidence, hint?: string) => ({
    name,
    hint: changed.includes(name) ? <span className="font-medium text-warn">{updated}</span> : hint,
    label: t(`fields.${name}`),
    value: draft.evidenceOf(sellerOrder)[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      draft.edit(sellerOrder, name, target.value),
  });

  return (
    <Panel
      title={title}
      description={t('description')}
      action={<Badge {...draftBadge(sellerOrder, draft, t)} />}
    >
      <Form
        onSubmit={() => draft.save(sellerOrder).then(() => toast(t('saved')))}
        error={refusal?.sellerOrderId === sellerOrder.sellerOrderId && refusal.error}
        className="space-y-4"
      >
        <TextAreaField {...field('explanation', t('explanationHint'))} rows={5} maxLength={5000} />
        <TextAreaField {...field('receipt', t('receiptHint'))} rows={6} maxLength={5000} />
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
  sellerOrder,
  isSent,
}: EvidenceProps & { isSent: boolean }): ReactNode {
  const t = useTranslations('disputes.evidence');
  const facts = EVIDENCE_FIELDS.map((name): [string, string] => [
    t(`fields.${name}`),
    sellerOrder.evidence[name],
  ]);
  return (
    <Panel title={title} description={isSent ? t('sent') : t('notSent')}>
      <div className="whitespace-pre-line">
        <Facts facts={Object.fromEntries(facts)} />
      </div>
    </Panel>
  );
}
