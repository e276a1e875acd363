import { describe, expect, test } from '@jest/globals';
import { createTranslator } from 'use-intl/core';
import { MESSAGES } from '.';
import { listMessages } from '../infra/stored-words';

/** Braces take turns: an argument, one of its branches, an argument inside that. */
function placeholdersOf(message: string): string[] {
  const names = new Set<string>();
  let depth = 0;
  for (const [brace, name] of message.matchAll(/\{\s*(\w*)|\}/g)) {
    depth += brace === '}' ? -1 : 1;
    if (name && depth % 2 === 1) names.add(name);
  }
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

describe.each(Object.entries(MESSAGES))('the messages in %s', (locale, messages) => {
  test('have the keys and the placeholders of the English ones', () => {
    expect(placeholdersByKey(messages)).toEqual(placeholdersByKey(MESSAGES.en));
  });

  test('all parse, and leave no placeholder unfilled', () => {
    const faults = [];
    const translate = createTranslator({
      locale,
      messages,
      onError: (error) => faults.push(error),
    });
    for (const [key, names] of Object.entries(placeholdersByKey(messages))) {
      const values = Object.fromEntries(names.map((name) => [name, 2]));
      const said = translate(key, values);
      if (/[{}]/.test(said)) faults.push(said);
    }
    expect(faults).toEqual([]);
  });
});
