// As with `say`, this is for code that answers an event. A component has `useFormat().conventions`.
import { conventionsOf, DEFAULT_LOCALE } from '@markethall/shared/locale';

let conventions = DEFAULT_LOCALE;

export function followConventionsOf(locale: string): void {
  conventions = conventionsOf(locale);
}

/** The tag that the numbers which the reader types are read by. */
export function readerConventions(): string {
  return conventions;
}
