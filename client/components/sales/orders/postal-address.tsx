'use client';

import type { Address } from '@markethall/shared';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/i18n/format';
import { useHydrated } from '@/lib/use-hydrated';

export function PostalAddress({ address }: { address: Address }): ReactNode {
  const format = useFormat();
  const { name, line1, line2, city, region, postalCode, country, phone } = address;
  const town = [city, [region, postalCode].filter(Boolean).join(' ')].filter(Boolean).join(', ');
  // Country names can differ between server and browser, so render the code until hydration.
  const lines = [
    name,
    line1,
    line2,
    town,
    useHydrated() ? format.country(country) : country,
    phone,
  ];
  return (
    <address className="whitespace-pre-line not-italic">{lines.filter(Boolean).join('\n')}</address>
  );
}
