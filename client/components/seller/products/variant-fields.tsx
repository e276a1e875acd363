import { MAX_VARIANTS } from '@markethall/shared/constants';
import { toDecimalText } from '@markethall/shared/money';
import { Plus, Trash2 } from 'lucide-react';
import type { ChangeEvent, ReactNode } from 'react';
import { useSite } from '@/components/site/site-context';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { SelectField, TextField } from '@/components/ui/fields';
import { useFormState } from '@/components/ui/form';
import { randomKey } from '@/lib/api/browser';
import { BILLING_NAMES } from '@/lib/words';
import { PriceHint } from './price-hint';
import { blankDraft, type VariantDraft } from './variant-draft';

interface VariantsPanelProps {
  drafts: VariantDraft[];
  category: string;
  onChange: (drafts: VariantDraft[]) => void;
}

export function VariantsPanel({ drafts, category, onChange }: VariantsPanelProps): ReactNode {
  const { clearErrors } = useFormState();

  function remove(index: number): void {
    // Errors are kept by a row's place, which is about to change.
    clearErrors('variants');
    onChange(drafts.toSpliced(index, 1));
  }

  return (
    <Panel title="Pricing" description="Add variants for sizes, colours or billing periods." flush>
      {drafts.map((draft, index) => (
        <div
          key={draft.key}
          role="group"
          aria-label={`Variant ${index + 1}`}
          className="border-b px-4 py-5 sm:px-6"
        >
          {drafts.length > 1 && (
            <div className="-mt-1 mb-2 flex items-center justify-between">
              <h3 className="text-sm font-semibold">Variant {index + 1}</h3>
              <Button
                variant="ghost"
                size="icon"
                aria-label={`Remove variant ${index + 1}`}
                onClick={() => remove(index)}
              >
                <Trash2 />
              </Button>
            </div>
          )}
          <VariantFields
            draft={draft}
            category={category}
            path={`variants.${index}`}
            isNamed={drafts.length > 1 || Boolean(draft.title || draft.saved?.title)}
            onChange={(changed) => onChange(drafts.with(index, changed))}
          />
        </div>
      ))}
      <div className="px-4 py-4 sm:px-6">
        <Button
          variant="secondary"
          size="sm"
          disabled={drafts.length >= MAX_VARIANTS}
          onClick={() => onChange([...drafts, blankDraft(randomKey())])}
        >
          <Plus /> Add a variant
        </Button>
      </div>
    </Panel>
  );
}

interface VariantFieldsProps {
  draft: VariantDraft;
  category: string;
  path: string;
  isNamed: boolean;
  onChange: (draft: VariantDraft) => void;
}

function VariantFields({
  draft,
  category,
  path,
  isNamed,
  onChange,
}: VariantFieldsProps): ReactNode {
  const { currency } = useSite().marketplace;

  const bind = (field: Exclude<keyof VariantDraft, 'key' | 'saved'>) => ({
    name: `${path}.${field}`,
    value: draft[field],
    autoComplete: 'off',
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
      onChange({ ...draft, [field]: target.value }),
  });

  return (
    <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
      {isNamed && (
        <TextField
          {...bind('title')}
          label="Name"
          placeholder="Such as Large, or Blue"
          className="sm:col-span-2"
        />
      )}
      <TextField
        {...bind('price')}
        label="Price"
        inputMode="decimal"
        placeholder={toDecimalText(0, currency)}
        unit={currency.toUpperCase()}
        hint={<PriceHint price={draft.price} category={category} />}
      />
      <SelectField {...bind('interval')} label="Billing" options={BILLING_NAMES} />
      <TextField
        {...bind('stock')}
        label="Stock"
        inputMode="numeric"
        placeholder="Unlimited"
        optional
      />
      <TextField {...bind('sku')} label="SKU" optional />
      <TextField
        {...bind('barcode')}
        label="Barcode"
        inputMode="numeric"
        hint="An EAN, UPC or ISBN. Buyers then find your offer beside others of the same article."
        optional
      />
      {draft.interval !== 'once' && (
        <TextField
          {...bind('trialDays')}
          label="Free trial"
          inputMode="numeric"
          placeholder="None"
          unit="days"
          optional
        />
      )}
    </div>
  );
}
