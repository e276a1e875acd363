import { type Format, formatFor } from '@markethall/shared/format';
import { useLocale } from 'next-intl';

export type { Format };

/** An async server component has `formatFor(await getLocale())` instead. */
export function useFormat(): Format {
  return formatFor(useLocale());
}
