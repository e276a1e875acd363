'use client';

import type { CountryRegion } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { capitalise, matchRegion } from '@/lib/address-format';
import { type FieldProps, SelectField, TextField } from './fields';

interface RegionFieldProps extends FieldProps {
  /** Undefined while loading. */
  regions: CountryRegion[] | undefined;
  value: string;
  onChange: (region: string) => void;
  /** Places to offer besides the regions. */
  others?: string[];
  /** The label of the empty option. */
  emptyLabel?: string;
}

/** A select, or a text field for a country that has no list of regions. */
export function RegionField({
  regions,
  value,
  onChange,
  others = [],
  emptyLabel,
  ...field
}: RegionFieldProps): ReactNode {
  const t = useTranslations('ui.field');
  const control = {
    ...field,
    value,
    autoComplete: 'address-level1',
    onChange: (event: { target: { value: string } }) => onChange(event.target.value),
  };
  if (regions?.length === 0) return <TextField {...control} maxLength={100} />;

  // A stored region keeps its spelling until it is changed, even if the list does not have it.
  const current = matchRegion(regions ?? [], value);
  const places = new Set(value && !current ? [...others, value] : others);
  const options = new Map([
    ['', emptyLabel ?? t('chooseOne')],
    ...(regions ?? []).map((one) => [one === current ? value : one.value, one.name] as const),
    ...[...places].map((place) => [place, capitalise(place)] as const),
  ]);
  return <SelectField {...control} options={options} />;
}
