const MAX_WORD_LENGTH = 40;

/** Letters that Unicode does not decompose, mapped to what people type instead. */
const PLAIN_LETTERS: Partial<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
};

/** Chinese and Japanese, which are written without spaces. */
const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}ー]+/gu;
/** A number is a word by itself, so "500ml" and "500 ml" are the same. */
const WORD = /\p{Letter}[\p{Letter}\p{Mark}]*|\p{Number}+/gu;
const ASCII_WORD = /[a-z]+|\d+/g;

/** Splits text into words for the index, without case or accents. */
export function wordsToIndex(text: string): string[] {
  return split(text, (characters) => [...characters, ...pairsOf(characters)]);
}

/** Splits a query into the words that a product must have. */
export function wordsToFind(text: string): string[] {
  return split(text, (characters) => (characters.length > 1 ? pairsOf(characters) : characters));
}

/** Short words, numbers and unspaced scripts have too many near matches to correct reliably. */
export function canBeMisspelt(word: string): boolean {
  return word.length >= 3 && !/\p{Number}/u.test(word) && !isUnspaced(word);
}

export function isUnspaced(word: string): boolean {
  return word.search(UNSPACED) >= 0;
}

function split(text: string, cutUnspaced: (characters: string[]) => string[]): string[] {
  const lowerCase = text.toLowerCase().replace(/['’`´](?=s\b)/g, '');
  const words = /[^\0-\x7f]/.test(lowerCase)
    ? fold(lowerCase)
        .replace(UNSPACED, (run) => ` ${cutUnspaced([...run]).join(' ')} `)
        .match(WORD)
    : lowerCase.match(ASCII_WORD);
  return (words ?? []).map((word) =>
    word.length > MAX_WORD_LENGTH ? [...word].slice(0, MAX_WORD_LENGTH).join('') : word,
  );
}

function fold(text: string): string {
  const katakanaToHiragana = (letter: string): string =>
    String.fromCharCode(letter.charCodeAt(0) - 0x60);
  return text
    .replace(/[™℠]/g, ' ')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\u00ad]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[ßæœøłđðþıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[ァ-ヶ]/g, katakanaToHiragana);
}

function pairsOf(characters: string[]): string[] {
  return characters.slice(1).map((character, index) => `${characters[index]}${character}`);
}
