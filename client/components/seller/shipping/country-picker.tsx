import { Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useRef, useState } from 'react';
import { useSeller } from '@/components/staff/dashboard/shop-context';
import type { DescribeTheirs } from '@/components/ui/conflict-note';
import { TextField } from '@/components/ui/fields';
import { useFormState } from '@/components/ui/form';
import { offerPlaces, type Place, toCountries } from './places';
import { usePlaceI18n } from './use-place-i18n';

const CHIP =
  'inline-flex min-h-7 items-center gap-1 rounded-full px-2.5 text-left text-[13px] font-medium transition [&_svg]:size-3.5';

/** Submits the country codes, separated by spaces, as the field `countries`. */
export function CountryPicker({ initial }: { initial: string[] }): ReactNode {
  const t = useTranslations('shipping.picker');
  const everywhere = useTranslations('shipping')('everywhere');
  const i18n = usePlaceI18n();
  const [chosen, setChosen] = useState(initial);
  const [typed, setTyped] = useState('');
  const search = useRef<HTMLInputElement>(null);
  const { clearErrors } = useFormState();
  const offers = offerPlaces(i18n, typed, chosen, useSeller().data?.country);

  function change(codes: string[]): void {
    setChosen([...new Set(codes)]);
    setTyped('');
    clearErrors('countries');
    // The clicked chip is about to be removed, so move focus. Not on touch screens, where that
    // opens the keyboard.
    if (matchMedia('(pointer: fine)').matches) search.current?.focus();
  }

  const describeTheirs: DescribeTheirs = (codes) => ({
    shown: Array.isArray(codes)
      ? toCountries(i18n, codes.map(String))
          .map(({ name }) => name)
          .join(', ')
      : everywhere,
  });

  const add = ({ codes }: Place): void => change([...chosen, ...codes]);

  return (
    <div className="space-y-3 rounded-xl bg-sunken/60 p-3">
      {/* Both inputs share a name: the form reads the first one's value, and the search box
          shows the error. */}
      <input type="hidden" name="countries" value={chosen.join(' ')} />
      <TextField
        ref={search}
        name="countries"
        label={t('countries')}
        placeholder={t('search')}
        autoComplete="off"
        describeTheirs={describeTheirs}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          if (typed && offers[0]) add(offers[0]);
        }}
      />
      <div aria-live="polite" className="flex flex-wrap gap-1.5 empty:hidden">
        {offers.map((place) => (
          <button
            key={place.name}
            type="button"
            aria-label={t('add', { place: place.name })}
            className={`${CHIP} border border-dashed border-line-strong text-muted hover:border-accent hover:text-accent`}
            onClick={() => add(place)}
          >
            <Plus /> {place.name}
          </button>
        ))}
        {typed && offers.length === 0 && (
          <p className="text-[13px] leading-7 text-muted">{t('noMatch')}</p>
        )}
      </div>
      {chosen.length > 0 && (
        <div role="group" aria-label={t('chosen')} className="flex flex-wrap gap-1.5 border-t pt-3">
          {toCountries(i18n, chosen).map(({ name, codes }) => (
            <button
              key={name}
              type="button"
              aria-label={t('remove', { place: name })}
              className={`${CHIP} bg-accent-soft text-accent hover:brightness-95`}
              onClick={() => change(chosen.filter((code) => !codes.includes(code)))}
            >
              {name} <X />
            </button>
          ))}
          {chosen.length > 2 && (
            <button type="button" className={`${CHIP} underline`} onClick={() => change([])}>
              {t('removeAll')}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
