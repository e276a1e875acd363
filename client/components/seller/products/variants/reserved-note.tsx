import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { VariantDraft } from './variant-draft';

/** Says how much of the quantity that is typed can be sold, if some of it is reserved. */
export function ReservedNote({ draft }: { draft: VariantDraft }): ReactNode {
  const t = useTranslations('variants.fields');
  const reserved = draft.saved?.reserved ?? 0;
  if (reserved === 0 || !/^\d+$/.test(draft.onHand.trim())) return null;
  const available = Number(draft.onHand) - reserved;
  return available < 0 ? (
    <span className="block text-warn">{t('short', { reserved, short: -available })}</span>
  ) : (
    <span className="block">{t('reserved', { reserved, available })}</span>
  );
}
