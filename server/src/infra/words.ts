import { sayPhrasesWith } from '@markethall/shared';
import { type Format, formatFor } from '@markethall/shared/format';
import { DEFAULT_LOCALE, type Language, languageOf } from '@markethall/shared/locale';
import type { AmountProblem } from '@markethall/shared/money';
import { AsyncLocalStorage } from 'node:async_hooks';
import { createTranslator, type MessageKeys, type NestedKeyOf } from 'use-intl/core';
import { z } from 'zod';
import { type Messages, MESSAGES } from '../messages';

export type MessageKey = MessageKeys<Messages, NestedKeyOf<Messages>>;
export type MessageValues = Record<string, string | number>;

type Translate = (key: MessageKey, values?: MessageValues) => string;

// Any function may refuse in words, so the reader travels with the call rather than as an argument.
const reader = new AsyncLocalStorage<string>();
const translators = new Map<string, Translate>();

/** Whatever `work` says, however late, it says for a reader of this locale. */
export function forReader<Result>(locale: string, work: () => Result): Result {
  return reader.run(locale, work);
}

export function readerLocale(): string {
  return reader.getStore() ?? DEFAULT_LOCALE;
}

export function readerFormat(): Format {
  return formatFor(readerLocale());
}

/** A message from `messages/`, in the reader's language. */
export function say(key: MessageKey, values?: MessageValues): string {
  const locale = readerLocale();
  const translate =
    translators.get(locale) ?? createTranslator({ locale, messages: MESSAGES[languageOf(locale)] });
  translators.set(locale, translate);
  return translate(key, values);
}

export function sayAmountProblem({ kind, limit }: AmountProblem, currency: string): string {
  return say(`amounts.${kind}`, { limit: readerFormat().money(limit, currency) });
}

const ZOD_WORDS: Record<Language, { localeError: z.core.$ZodErrorMap }> = {
  en: z.locales.en(),
  es: z.locales.es(),
};

// Every schema speaks to the reader: in our words where it has a phrase, and else in zod's.
sayPhrasesWith((key, values) => say(`fields.${key}`, values));
z.config({ localeError: (issue) => ZOD_WORDS[languageOf(readerLocale())].localeError(issue) });
