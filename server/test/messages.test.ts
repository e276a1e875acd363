import { describe, expect, test } from '@jest/globals';
import { createTranslator } from 'use-intl/core';
import { MESSAGES as CLIENT } from '../../client/messages';
import { listMessages } from '../src/infra/stored-words';
import { MESSAGES as SERVER } from '../src/messages';

/** Braces take turns: an argument, one of its branches, an argument inside that. */
function placeholdersOf(message: string): string[] {
  const names = new Set<string>();
  let depth = 0;
  for (const [brace, name] of message.matchAll(/\{\s*(\w*)|\}/g)) {
    depth += brace === '}' ? -1 : 1;
    if (name && depth % 2 === 1) names.add(name);
  }
  for (const [tag] of message.matchAll(/<\w+>/g)) names.add(tag);
  return [...names].sort();
}

function placeholdersByKey(messages: object): Record<string, string[]> {
  return Object.fromEntries(
    listMessages(messages).map(([key, message]) => [key, placeholdersOf(message)]),
  );
}

test('a branch of a plural is no placeholder, but an argument inside it is', () => {
  const message = '{left, plural, =0 {none} other {{name} has # left}}';
  expect(placeholdersOf(message)).toEqual(['left', 'name']);
});

const SETS = Object.entries({ client: CLIENT, server: SERVER }).flatMap(([side, all]) =>
  Object.entries(all).map(([locale, messages]) => ({ side, locale, messages, english: all.en })),
);

describe.each(SETS)('the $side messages in $locale', ({ locale, messages, english }) => {
  test('have the keys and the placeholders of the English ones', () => {
    expect(placeholdersByKey(messages)).toEqual(placeholdersByKey(english));
  });

  test('all parse, and leave no placeholder unfilled', () => {
    const faults = [];
    const translate = createTranslator({
      locale,
      messages,
      onError: (error) => faults.push(error),
    });
    for (const [key, names] of Object.entries(placeholdersByKey(messages))) {
      const values = Object.fromEntries(
        names.map((name) => (name.startsWith('<') ? [name.slice(1, -1), String] : [name, 2])),
      );
      const said = translate.markup(key, values);
      if (/[{}]/.test(said)) faults.push(said);
    }
    expect(faults).toEqual([]);
  });
});
