import { canBeMisspelt, isUnspaced, wordsToFind } from './search-words';

const MAX_WORDS = 24;
const MAX_RESPACINGS = 30;
const MIN_PART = 3;
const STOP_WORDS = new Set(['a', 'an', 'and', 'for', 'in', 'of', 'on', 'the', 'to', 'with']);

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
  const significant = words.filter((word) => !STOP_WORDS.has(word));
  return significant.length > 0 ? significant : words;
}

/** Returns a word with its possible singulars and plurals. A wrong guess just matches nothing. */
export function formsOf(word: string): string[] {
  const swap = (from: string, to: string): string[] =>
    word.endsWith(from) ? [word.slice(0, word.length - from.length) + to] : [];
  const others = ENDINGS.flatMap(([one, many]) => [...swap(one, many), ...swap(many, one)]);
  return [word, ...others.filter((form) => form.length > 2 && word.length > 2)];
}

/** Returns other ways to space the words: "tea pot" as "teapot", and "notebook" as "note book". */
export function respacings(words: string[]): string[][] {
  const joined = words.slice(1).map((word, at) => words.toSpliced(at, 2, `${words[at]}${word}`));
  const cut = words.flatMap((word, at) => {
    const letters = canBeMisspelt(word) ? [...word] : [];
    const places = letters.map((_letter, place) => place).slice(MIN_PART, 1 - MIN_PART);
    return places.map((place) =>
      words.toSpliced(at, 1, letters.slice(0, place).join(''), letters.slice(place).join('')),
    );
  });
  // Try single characters, so that "陶瓷杯" finds "陶瓷茶杯".
  const apart = words.flatMap((word) => (isUnspaced(word) ? [...word] : [word]));
  return words.some(isUnspaced) ? [apart] : [...joined, ...cut].slice(0, MAX_RESPACINGS);
}

/** Whether a search for `word` would match a product with the words `own`. */
export function isAmong(word: string, own: string[]): boolean {
  return (
    own.some((one) => one.startsWith(word)) || formsOf(word).some((form) => own.includes(form))
  );
}
