'use client';

import type { ReactNode } from 'react';
import { useHydrated } from '@/lib/use-hydrated';
import { countryName } from '@/lib/words';
import { type FieldProps, SelectField } from './fields';

/** Filled in by the browser alone: its names for countries differ from the server's. */
export function CountryField({ codes, ...field }: FieldProps & { codes: string[] }): ReactNode {
  if (!useHydrated()) return <SelectField key="waiting" {...field} options={{}} disabled />;

  const names = codes
    .map((code) => [code, countryName(code)] as const)
    .sort(([, a], [, b]) => a.localeCompare(b, 'en'));
  const likely = navigator.language.split('-').find((part) => codes.includes(part));

  return (
    <SelectField
      {...field}
      autoComplete="country"
      options={Object.fromEntries(likely ? names : [['', 'Choose a country'], ...names])}
      defaultValue={likely}
    />
  );
}
