// Translates outside React components, for example in form validation and API error handling. The
// translator is module state, which is safe in a browser because there is only one user. Never call
// this during server rendering, where requests share the module.
import { formatFor } from '@markethall/shared/format';
import { conventionsOf, DEFAULT_LOCALE } from '@markethall/shared/locale';
import type { AmountProblem } from '@markethall/shared/money';
import type { MessageKeys, Messages, NestedKeyOf } from 'next-intl';

export type Translate = (
  key: MessageKeys<Messages, NestedKeyOf<Messages>>,
  values?: Record<string, string | number>,
) => string;

let current: { locale: string; translate: Translate } = {
  locale: DEFAULT_LOCALE,
  translate: (key) => key,
};

export function setTranslator(locale: string, translate: Translate): void {
  current = { locale, translate };
}

export const translate: Translate = (key, values) => current.translate(key, values);

/** The locale used to parse the numbers that the user types. */
export function currentConventions(): string {
  return conventionsOf(current.locale);
}

export function describeAmountProblem({ kind, limit }: AmountProblem, currency: string): string {
  return translate(`problems.amount.${kind}`, {
    limit: formatFor(current.locale).money(limit, currency),
  });
}
