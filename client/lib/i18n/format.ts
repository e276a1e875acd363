import { type Format, formatFor } from '@markethall/shared/format';
import { useLocale } from 'next-intl';

export type { Format };

/**
 * Async server components cannot use hooks, so they call `formatFor(await getLocale())` instead.
 */
export function useFormat(): Format {
  return formatFor(useLocale());
}
