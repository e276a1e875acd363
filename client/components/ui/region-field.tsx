'use client';

import { regionKey, REGIONS } from '@markethall/shared/regions';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type FieldProps, SelectField, TextField } from './fields';

interface RegionFieldProps extends FieldProps {
  country: string;
  /** With `onChange`, for a form that keeps the region itself. */
  value?: string;
  onChange?: (region: string) => void;
  defaultValue?: string;
  /** What the list calls having chosen none. */
  emptyLabel?: string;
}

/** A list where the country's regions are known, else a line of text. */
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
