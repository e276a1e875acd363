import { wordsToFind } from '../catalogue/search-words';

const MAX_WORDS = 24;
const FILLERS = new Set(['a', 'an', 'and', 'for', 'in', 'of', 'on', 'the', 'to', 'with']);

/** English endings, as [singular, plural]. */
const ENDINGS = [
  ['', 's'],
  ...['s', 'x', 'z', 'ch', 'sh', 'o'].map((ending) => [ending, `${ending}es`]),
  ['y', 'ies'],
  ['f', 'ves'],
  ['fe', 'ves'],
  ['man', 'men'],
  ['child', 'children'],
  ['foot', 'feet'],
  ['tooth', 'teeth'],
  ['goose', 'geese'],
  ['mouse', 'mice'],
  ['cactus', 'cacti'],
] as [string, string][];

export function wordsOfQuery(text: string): string[] {
  const words = [...new Set(wordsToFind(text))].slice(0, MAX_WORDS);
  const telling = words.filter((word) => !FILLERS.has(word));
  return telling.length > 0 ? telling : words;
}

/** A word, with whatever may be its singular or its plural. A wrong guess only finds nothing. */
export function formsOf(word: string): string[] {
  const swap = (from: string, to: string): string[] =>
    word.endsWith(from) ? [word.slice(0, word.length - from.length) + to] : [];
  const others = ENDINGS.flatMap(([one, many]) => [...swap(one, many), ...swap(many, one)]);
  return [word, ...others.filter((form) => form.length > 2 && word.length > 2)];
}

/** Whether one becomes the other by adding, dropping or changing a letter, or by swapping two. */
export function isOneSlipApart(a: string, b: string): boolean {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start += 1;
  const agreeFrom = (skipA: number, skipB: number): boolean =>
    a.slice(start + skipA) === b.slice(start + skipB);
  const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start] && agreeFrom(2, 2);
  return isSwap || agreeFrom(1, 0) || agreeFrom(0, 1) || agreeFrom(1, 1);
}
