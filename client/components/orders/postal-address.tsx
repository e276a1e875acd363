'use client';

import type { Address } from '@markethall/shared';
import type { ReactNode } from 'react';
import { useHydrated } from '@/lib/use-hydrated';
import { countryName } from '@/lib/words';

export function PostalAddress({ address }: { address: Address }): ReactNode {
  const { name, line1, line2, city, region, postalCode, country } = address;
  const town = [city, [region, postalCode].filter(Boolean).join(' ')].filter(Boolean).join(', ');
  // The server and the browser do not agree on every country's name.
  const lines = [name, line1, line2, town, useHydrated() ? countryName(country) : country];
  return (
    <address className="whitespace-pre-line not-italic">{lines.filter(Boolean).join('\n')}</address>
  );
}
