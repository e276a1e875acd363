import type { Dispute } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { changedFields, filesOnlyIn } from './evidence-changes';
import type { DisputeDraft } from './use-dispute-draft';

/** Lists what other people have changed in the evidence since the page opened. */
export function ChangesNotice({
  dispute,
  draft,
}: {
  dispute: Dispute;
  draft: DisputeDraft;
}): ReactNode {
  const t = useTranslations('disputes');
  const { loaded, refusal } = draft;
  const changes = [
    ...dispute.parts.flatMap((part) =>
      changedFields(loaded, part).map((field) =>
        t('changes.text', { shop: part.shop.name, field: t(`evidence.fields.${field}`) }),
      ),
    ),
    ...filesOnlyIn(dispute, loaded).map(({ name }) => t('changes.fileAdded', { name })),
    ...filesOnlyIn(loaded, dispute).map(({ name }) => t('changes.fileRemoved', { name })),
  ];
  if (dispute.status !== 'needs_response' || (changes.length === 0 && !refusal)) return null;

  return (
    <Notice tone={refusal ? 'bad' : 'warn'}>
      <p className="font-medium">{t(refusal ? 'changes.notSubmitted' : 'changes.title')}</p>
      <ul className="mt-1 list-disc pl-4 wrap-anywhere">
        {changes.map((change, index) => (
          <li key={index}>{change}</li>
        ))}
      </ul>
    </Notice>
  );
}
