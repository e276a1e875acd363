import type { ReactNode } from 'react';
import type { Query } from '@/lib/urls';

/**
 * Submitting a GET form replaces the whole query string, so hidden fields carry the other
 * parameters.
 */
export function HiddenQueryFields({ query }: { query: Query }): ReactNode {
  return Object.entries(query).map(
    ([name, value]) =>
      value && <input key={name} type="hidden" name={name} value={String(value)} />,
  );
}
