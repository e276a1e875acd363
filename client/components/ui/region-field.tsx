'use client';

import { regionKey, REGIONS } from '@markethall/shared/regions';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type FieldProps, SelectField, TextField } from './fields';

interface RegionFieldProps extends FieldProps {
  country: string;
  /** Pass with `onChange` to make the field controlled. */
  value?: string;
  onChange?: (region: string) => void;
  defaultValue?: string;
  /** The label of the empty option. */
  emptyLabel?: string;
}

/** A select for countries whose regions we know, and a text field for the rest. */
export function RegionField({
  country,
  value,
  defaultValue,
  onChange,
  emptyLabel,
  ...field
}: RegionFieldProps): ReactNode {
  const t = useTranslations('ui.field');
  const regions = REGIONS[country];
  const shown = (text?: string): string | undefined =>
    regions && text ? (regionKey(country, text) ?? '') : text;
  const control = {
    ...field,
    autoComplete: 'address-level1',
    value: shown(value),
    defaultValue: shown(defaultValue),
    onChange: (event: { target: { value: string } }) => onChange?.(event.target.value),
  };

  return regions ? (
    <SelectField
      key={country}
      {...control}
      options={{ '': emptyLabel ?? t('chooseOne'), ...regions }}
    />
  ) : (
    <TextField {...control} />
  );
}
