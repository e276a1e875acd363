import { randomInt } from 'node:crypto';

/** Leaves out what is easily misread: capitals, 0 and o, 1, i and l, 2 and z, 5 and s, 9 and g. */
const CHARACTERS = 'abcdefhjkmnpqrtuvwxy34678';
const CODES = 10;

/** Each code has about 55 bits of randomness. */
export function makeBackupCodes(): string[] {
  const group = (): string =>
    Array.from({ length: 4 }, () => CHARACTERS.charAt(randomInt(CHARACTERS.length))).join('');
  return Array.from({ length: CODES }, () => [group(), group(), group()].join('-'));
}
