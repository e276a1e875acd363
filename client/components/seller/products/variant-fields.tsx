import { MAX_VARIANTS } from '@markethall/shared/constants';
import { formatMoney, toDecimalText } from '@markethall/shared/money';
import { Plus, Trash2 } from 'lucide-react';
import type { ChangeEvent, ReactNode } from 'react';
import { useSite } from '@/components/site/site-context';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { SelectField, TextField } from '@/components/ui/fields';
import { useFormState } from '@/components/ui/form';
import { randomKey } from '@/lib/api/browser';
import { BILLING_NAMES } from '@/lib/words';
import { blankDraft, sellerShare, type VariantDraft } from './variant-draft';

interface VariantsPanelProps {
  drafts: VariantDraft[];
  onChange: (drafts: VariantDraft[]) => void;
}

export function VariantsPanel({ drafts, onChange }: VariantsPanelProps): ReactNode {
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
  path: string;
  isNamed: boolean;
  onChange: (draft: VariantDraft) => void;
}

function VariantFields({ draft, path, isNamed, onChange }: VariantFieldsProps): ReactNode {
  const { currency, commissionPercent, connectMode } = useSite().marketplace;
  const share = sellerShare(draft.price, currency, commissionPercent);
  const priceHint =
    share === null ? (
      `The commission is ${commissionPercent}%.`
    ) : (
      <>
        You receive{' '}
        <strong className="font-semibold text-accent">{formatMoney(share, currency)}</strong> after{' '}
        {commissionPercent}% commission
        {connectMode === 'seller' && ', less Stripe’s fees'}.
      </>
    );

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
        hint={priceHint}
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
