'use client';

import { languageOf } from '@markethall/shared/locale';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/i18n/format';
import { useHydrated } from '@/lib/use-hydrated';
import type { SelectProps } from './controls';
import { type FieldProps, SelectField } from './fields';

type CountryFieldProps = FieldProps & Pick<SelectProps, 'value' | 'onChange'> & { codes: string[] };

/** Guesses the country from the browser's language, such as GB for en-GB. */
export function likelyCountry(codes: string[]): string | undefined {
  return navigator.language.split('-').find((subtag) => codes.includes(subtag));
}

/**
 * The options render only in the browser, because its country names can differ from the server's
 * and break hydration.
 */
export function CountryField({ codes, ...field }: CountryFieldProps): ReactNode {
  const t = useTranslations('ui.field');
  const format = useFormat();
  const language = languageOf(useLocale());
  if (!useHydrated()) return <SelectField key="waiting" {...field} options={{}} disabled />;

  const names = codes
    .map((code) => [code, format.country(code)] as const)
    .sort(([, a], [, b]) => a.localeCompare(b, language));
  const likely = likelyCountry(codes);

  return (
    <SelectField
      {...field}
      autoComplete="country"
      options={Object.fromEntries(likely ? names : [['', t('chooseCountry')], ...names])}
      defaultValue={field.value === undefined ? likely : undefined}
    />
  );
}
