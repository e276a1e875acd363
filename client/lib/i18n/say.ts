// Translates outside React components, for example in form validation and API error handling. The
// translator is module state, which is safe in a browser because there is only one user. Never call
// this during server rendering, where requests share the module.
import { formatFor } from '@markethall/shared/format';
import { conventionsOf, DEFAULT_LOCALE } from '@markethall/shared/locale';
import type { AmountProblem } from '@markethall/shared/money';
import type { MessageKeys, Messages, NestedKeyOf } from 'next-intl';

export type Say = (
  key: MessageKeys<Messages, NestedKeyOf<Messages>>,
  values?: Record<string, string | number>,
) => string;

let reader: { locale: string; say: Say } = { locale: DEFAULT_LOCALE, say: (key) => key };

export function setReader(locale: string, say: Say): void {
  reader = { locale, say };
}

export const say: Say = (key, values) => reader.say(key, values);

/** The locale used to parse the numbers that the user types. */
export function readerConventions(): string {
  return conventionsOf(reader.locale);
}

export function sayAmountProblem({ kind, limit }: AmountProblem, currency: string): string {
  return say(`problems.amount.${kind}`, { limit: formatFor(reader.locale).money(limit, currency) });
}
