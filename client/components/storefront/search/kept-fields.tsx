import type { ReactNode } from 'react';
import type { Query } from '@/lib/urls';

/** A form replaces the address's query, so it must carry the rest of it along. */
export function KeptFields({ query }: { query: Query }): ReactNode {
  return Object.entries(query).map(
    ([name, value]) =>
      value && <input key={name} type="hidden" name={name} value={String(value)} />,
  );
}
