import { DEFAULT_LOCALE } from '@markethall/shared/locale';
import { MESSAGES } from '../messages';
import { forReader, type MessageKey, say } from './words';

const KEYS_BY_ENGLISH = new Map(listMessages(MESSAGES.en).map(([key, text]) => [text, key]));

/** Returns a message's English text, to store in a row that may later be read in any language. */
export function toStore(key: MessageKey): string {
  return forReader(DEFAULT_LOCALE, () => say(key));
}

/** Translates text from `toStore` into the reader's language. Other text is returned unchanged. */
export function sayStored(text: string): string {
  const key = KEYS_BY_ENGLISH.get(text);
  return key ? say(key as MessageKey) : text;
}

/** Lists a language's messages with their full dotted keys. */
export function listMessages(messages: object, prefix = ''): [key: string, text: string][] {
  return Object.entries(messages).flatMap(([name, value]: [string, string | object]) =>
    typeof value === 'string' ? [[prefix + name, value]] : listMessages(value, `${prefix}${name}.`),
  );
}
