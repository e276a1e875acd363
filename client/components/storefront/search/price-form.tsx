'use client';

import { parseDecimalText, toDecimalText } from '@markethall/shared/money';
import { ArrowRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { type ReactNode, type SubmitEvent, useState, useTransition } from 'react';
import { Button } from '@/components/ui/button';
import { Input } from '@/components/ui/controls';
import { ProgressBar } from '@/components/ui/link';
import { useFormat } from '@/lib/i18n/format';
import { searchUrl, linkTo, type SearchView, priceText, readSearch } from '@/lib/search';
import { HiddenQueryFields } from './hidden-query-fields';

const FIELDS = ['min', 'max'] as const;

export function PriceForm({ view }: { view: SearchView }): ReactNode {
  const t = useTranslations('search.priceForm');
  const { conventions } = useFormat();
  const problems = useTranslations('problems.typed');
  const { currency, search } = view;
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const { path, query: kept } = searchUrl(view, { minPrice: undefined, maxPrice: undefined });
  const applied = {
    min: priceText(search.minPrice, currency, conventions) ?? '',
    max: priceText(search.maxPrice, currency, conventions) ?? '',
  };
  const range = JSON.stringify(applied);
  const [draft, setDraft] = useState({ range, typed: applied, isChecked: false });
  if (draft.range !== range) setDraft({ range, typed: applied, isChecked: false });

  const { typed, isChecked } = draft;
  const isWrong = (text: string): boolean =>
    text.trim() !== '' && parseDecimalText(text, currency, conventions) === null;
  const hasFault = Object.values(typed).some(isWrong);

  function apply(event: SubmitEvent): void {
    event.preventDefault();
    setDraft({ ...draft, isChecked: true });
    if (hasFault) return;
    const { minPrice, maxPrice } = readSearch(typed, currency, conventions);
    startTransition(() => router.push(linkTo(view, { minPrice, maxPrice }), { scroll: false }));
  }

  return (
    <form action={path} onSubmit={apply} className="mt-3">
      <HiddenQueryFields query={kept} />
      <div className="grid grid-cols-[1fr_1fr_auto] gap-2">
        {FIELDS.map((name) => (
          <Input
            key={name}
            name={name}
            inputMode="decimal"
            autoComplete="off"
            aria-label={t(`${name}.label`)}
            placeholder={t(`${name}.placeholder`)}
            aria-invalid={isChecked && isWrong(typed[name])}
            value={typed[name]}
            onChange={({ target }) =>
              setDraft({ range, typed: { ...typed, [name]: target.value }, isChecked: false })
            }
          />
        ))}
        <Button type="submit" variant="secondary" aria-label={t('apply')} className="px-3!">
          <ArrowRight />
        </Button>
      </div>
      {isChecked && hasFault && (
        <p role="alert" className="mt-2 text-[13px] text-bad">
          {problems('amount', { example: toDecimalText(1250, currency, conventions) })}
        </p>
      )}
      {pending && <ProgressBar />}
    </form>
  );
}
