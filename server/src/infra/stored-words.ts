import { DEFAULT_LOCALE } from '@markethall/shared/locale';
import { MESSAGES } from '../messages';
import { forReader, type MessageKey, say } from './words';

const KEYS_BY_ENGLISH = new Map(listMessages(MESSAGES.en).map(([key, text]) => [text, key]));

/** A message without values, for a row whose readers are not known yet. It is kept in English. */
export function toStore(key: MessageKey): string {
  return forReader(DEFAULT_LOCALE, () => say(key));
}

/** What `toStore` wrote, in the reader's language. Other text, such as Stripe's, stays as it is. */
export function sayStored(text: string): string {
  const key = KEYS_BY_ENGLISH.get(text);
  return key ? say(key as MessageKey) : text;
}

/** Each message of a language, under its whole key. */
export function listMessages(messages: object, prefix = ''): [key: string, text: string][] {
  return Object.entries(messages).flatMap(([name, value]: [string, string | object]) =>
    typeof value === 'string' ? [[prefix + name, value]] : listMessages(value, `${prefix}${name}.`),
  );
}
