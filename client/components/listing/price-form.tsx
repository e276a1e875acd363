'use client';

import { parseDecimalText, toDecimalText } from '@markethall/shared/money';
import { ArrowRight } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, type SubmitEvent, useState, useTransition } from 'react';
import { Button } from '@/components/ui/button';
import { Input } from '@/components/ui/controls';
import { ProgressBar } from '@/components/ui/link';
import { addressOf, linkTo, type Listing, readSearch } from '@/lib/search';
import { KeptFields } from './kept-fields';

const FIELDS = [
  { name: 'min', label: 'Lowest price', placeholder: 'Min' },
  { name: 'max', label: 'Highest price', placeholder: 'Max' },
] as const;

export function PriceForm({ listing }: { listing: Listing }): ReactNode {
  const { currency } = listing;
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const {
    path,
    query: { min, max, ...kept },
  } = addressOf(listing);
  const applied = { min: String(min ?? ''), max: String(max ?? '') };
  const range = JSON.stringify(applied);
  const [draft, setDraft] = useState({ range, typed: applied, isChecked: false });
  if (draft.range !== range) setDraft({ range, typed: applied, isChecked: false });

  const { typed, isChecked } = draft;
  const isWrong = (text: string): boolean =>
    text.trim() !== '' && parseDecimalText(text, currency) === null;
  const hasFault = Object.values(typed).some(isWrong);

  function apply(event: SubmitEvent): void {
    event.preventDefault();
    setDraft({ ...draft, isChecked: true });
    if (hasFault) return;
    const { minPrice, maxPrice } = readSearch(typed, currency);
    startTransition(() => router.push(linkTo(listing, { minPrice, maxPrice }), { scroll: false }));
  }

  return (
    <form action={path} onSubmit={apply} className="mt-3">
      <KeptFields query={kept} />
      <div className="grid grid-cols-[1fr_1fr_auto] gap-2">
        {FIELDS.map(({ name, label, placeholder }) => (
          <Input
            key={name}
            name={name}
            inputMode="decimal"
            autoComplete="off"
            aria-label={label}
            placeholder={placeholder}
            aria-invalid={isChecked && isWrong(typed[name])}
            value={typed[name]}
            onChange={({ target }) =>
              setDraft({ range, typed: { ...typed, [name]: target.value }, isChecked: false })
            }
          />
        ))}
        <Button type="submit" variant="secondary" aria-label="Apply the prices" className="px-3!">
          <ArrowRight />
        </Button>
      </div>
      {isChecked && hasFault && (
        <p role="alert" className="mt-2 text-[13px] text-bad">
          Enter an amount such as {toDecimalText(1250, currency)}.
        </p>
      )}
      {pending && <ProgressBar />}
    </form>
  );
}
