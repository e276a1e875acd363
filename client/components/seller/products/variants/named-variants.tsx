import { MAX_VARIANTS } from '@markethall/shared/constants';
import { Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { useFormState } from '@/components/ui/form';
import { randomKey } from '@/lib/api/browser';
import type { Earnings } from './use-earnings-preview';
import { blankDraft, type VariantDraft } from './variant-draft';
import { VariantFields } from './variant-fields';

interface NamedVariantsProps {
  drafts: VariantDraft[];
  earnings?: Earnings;
  isPhysical: boolean;
  /** False while an option has no values yet. */
  canGrow: boolean;
  onChange: (drafts: VariantDraft[]) => void;
}

/**
 * The variants of a product without options: a single price, or named variants such as subscription
 * plans.
 */
export function NamedVariants({
  drafts,
  earnings,
  isPhysical,
  canGrow,
  onChange,
}: NamedVariantsProps): ReactNode {
  const t = useTranslations('variants.named');
  const { fields, clearErrors } = useFormState();

  function remove(index: number): void {
    // Errors are keyed by row index, which is about to change.
    clearErrors('variants');
    onChange(drafts.toSpliced(index, 1));
  }

  return (
    <>
      {drafts.map((draft, index) => (
        <div
          key={draft.key}
          role="group"
          aria-label={t('numbered', { number: index + 1 })}
          className="border-b px-4 py-5 sm:px-6"
        >
          {drafts.length > 1 && (
            <div className="-mt-1 mb-2 flex items-center justify-between">
              <h3 className="text-sm font-semibold">{t('numbered', { number: index + 1 })}</h3>
              <Button
                variant="ghost"
                size="icon"
                aria-label={t('remove', { number: index + 1 })}
                onClick={() => remove(index)}
              >
                <Trash2 />
              </Button>
            </div>
          )}
          {/* Gives a place to the error that says that someone else deleted this variant. */}
          <input type="hidden" name={`variants.${index}.id`} />
          {fields[`variants.${index}.id`] && (
            <p className="mb-3 text-[13px] text-bad">{fields[`variants.${index}.id`]}</p>
          )}
          <VariantFields
            draft={draft}
            earnings={earnings}
            path={`variants.${index}`}
            isPhysical={isPhysical}
            isNamed={
              drafts.length > 1 ||
              Boolean(draft.title || (draft.saved?.title && draft.saved.optionValues.length === 0))
            }
            onChange={(changed) => onChange(drafts.with(index, changed))}
          />
        </div>
      ))}
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-4 sm:px-6">
        <Button
          variant="secondary"
          size="sm"
          disabled={!canGrow || drafts.length >= MAX_VARIANTS}
          onClick={() => onChange([...drafts, blankDraft(randomKey())])}
        >
          <Plus /> {t('add')}
        </Button>
        <p className="text-[13px] text-muted">{t('addHint')}</p>
      </div>
    </>
  );
}
