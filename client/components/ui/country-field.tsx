'use client';

import type { ReactNode } from 'react';
import { useHydrated } from '@/lib/use-hydrated';
import { countryName } from '@/lib/words';
import type { SelectProps } from './controls';
import { type FieldProps, SelectField } from './fields';

type CountryFieldProps = FieldProps & Pick<SelectProps, 'value' | 'onChange'> & { codes: string[] };

/** By the browser's language. */
export function likelyCountry(codes: string[]): string | undefined {
  return navigator.language.split('-').find((part) => codes.includes(part));
}

/** Filled in by the browser alone: its names for countries differ from the server's. */
export function CountryField({ codes, ...field }: CountryFieldProps): ReactNode {
  if (!useHydrated()) return <SelectField key="waiting" {...field} options={{}} disabled />;

  const names = codes
    .map((code) => [code, countryName(code)] as const)
    .sort(([, a], [, b]) => a.localeCompare(b, 'en'));
  const likely = likelyCountry(codes);

  return (
    <SelectField
      {...field}
      autoComplete="country"
      options={Object.fromEntries(likely ? names : [['', 'Choose a country'], ...names])}
      defaultValue={field.value === undefined ? likely : undefined}
    />
  );
}
