// For code that answers a click or a request from outside any component, such as a form's checks.
// A browser has one reader, so this holds theirs. It must not be called while rendering on the server.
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

/** The tag that the numbers which the reader types are read by. */
export function readerConventions(): string {
  return conventionsOf(reader.locale);
}

export function sayAmountProblem({ kind, limit }: AmountProblem, currency: string): string {
  return say(`problems.amount.${kind}`, { limit: formatFor(reader.locale).money(limit, currency) });
}
