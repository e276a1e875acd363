import type { ImportChoices } from '@markethall/shared';
import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { say } from '../../../../infra/words';
import { FileFault } from '../faults';

export type Encoding = NonNullable<ImportChoices['encoding']>;

/** How many non-ASCII words are enough to detect the encoding. */
const SAMPLE_WORDS = 2000;

/** Patterns that are rare in Western text, but common when another code page is misread as it. */
const OUT_OF_PLACE = /\uFFFD|\p{Letter}[¡£¥¯³¹¾¿ƒ†‡ˆ‰˜§¶]\p{Ll}|\p{Ll}[ŠŽŸŒ]|\p{Ll}[ÐÞ]\p{Ll}/u;

/** A byte order mark takes priority, then the seller's choice, then detection from the content. */
export async function findEncoding(
  path: string,
  start: Buffer,
  chosen?: Encoding,
): Promise<Encoding> {
  const mark = start.toString('hex', 0, 3);
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  if (chosen && mark !== 'efbbbf') return chosen;
  const wide = findWideEncoding(start);
  if (wide) return wide;

  const { utf8, others } = await sampleWords(path);
  if (others.length === 0) return 'utf-8';
  // Some words in another encoding are valid UTF-8 by chance, but this many means a mixed file.
  if (utf8 * 4 > others.length || mark === 'efbbbf') {
    const example = others[0]?.toString('utf8').trim();
    throw new FileFault(
      say('imports.file.partlyUtf8', {
        example: example ?? '',
        request: say('imports.requests.encoding'),
      }),
    );
  }
  if (!looksWestern(others)) {
    throw new FileFault(
      say('imports.file.unknownEncoding', { request: say('imports.requests.encoding') }),
    );
  }
  return 'windows-1252';
}

/** Detects UTF-16 without a byte order mark, from the zero in every other byte. */
function findWideEncoding(start: Buffer): Encoding | undefined {
  const zerosAt = (side: number): number =>
    start.filter((byte, place) => byte === 0 && place % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  // Any text may contain a few stray zeros.
  if (even + odd < Math.max(start.length / 200, 6)) return undefined;
  if (odd > even * 4) return 'utf-16le';
  if (even > odd * 4) return 'utf-16be';
  throw new FileFault(say('imports.file.notATable'));
}

/** Counts the non-ASCII words that are valid UTF-8, and collects a sample of those that are not. */
async function sampleWords(path: string): Promise<{ utf8: number; others: Buffer[] }> {
  const sample = { utf8: 0, others: [] as Buffer[] };
  const judge = (text: string): void => {
    if (!/[\x80-\xff]/.test(text)) return;
    if (sample.utf8 >= SAMPLE_WORDS && isUtf8(Buffer.from(text, 'latin1'))) return;
    for (const word of text.split(/[^A-Za-z\x80-\xff]+/)) {
      if (!/[\x80-\xff]/.test(word)) continue;
      const bytes = Buffer.from(word, 'latin1');
      if (isUtf8(bytes)) sample.utf8 += 1;
      else sample.others.push(bytes);
    }
  };

  let rest = '';
  for await (const chunk of createReadStream(path, 'latin1') as AsyncIterable<string>) {
    // Do not cut inside a UTF-8 character, whose continuation bytes are 0x80 to 0xbf.
    const cut =
      chunk.length - (/[\xc0-\xff][\x80-\xbf]{0,3}$/.exec(chunk.slice(-4))?.[0].length ?? 0);
    judge(rest + chunk.slice(0, cut));
    rest = chunk.slice(cut);
    if (sample.others.length >= SAMPLE_WORDS) return sample;
  }
  judge(rest);
  return sample;
}

function looksWestern(runs: Buffer[]): boolean {
  const words = runs.map((bytes) => iconv.decode(bytes, 'windows-1252'));
  const odd = words.filter((word) => OUT_OF_PLACE.test(word) || /[^\0-\x7f\xa0]{4}/.test(word));
  return odd.length <= words.length / 20;
}
