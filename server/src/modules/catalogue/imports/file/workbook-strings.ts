import { readSync } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { MAX_ROW_BYTES } from './sheet';
import { damagedWorkbook, type WorkbookParts, type XmlVisitor } from './workbook-parts';

/** Collects the text of each `element`, which may be split into formatted runs. */
export function visitTexts(element: string, take: (text: string) => void): Required<XmlVisitor> {
  let text = '';
  let isPronunciation = false;
  return {
    open(name) {
      if (name === 'rPh') isPronunciation = true;
    },
    close(name, inside) {
      if (name === 't' && !isPronunciation) text += inside;
      else if (name === 'rPh') isPronunciation = false;
      else if (name === element) {
        take(
          text.replace(/_x([0-9A-F]{4})_/g, (_escape, code: string) =>
            String.fromCharCode(parseInt(code, 16)),
          ),
        );
        text = '';
      }
      if (text.length > MAX_ROW_BYTES) throw damagedWorkbook();
    },
  };
}

/**
 * A workbook stores its strings in one list, which cells refer to in any order. The list can be as
 * large as the file, so it is written to `scratch` and only the offsets stay in memory.
 */
export async function readSharedStrings(
  parts: WorkbookParts,
  scratch: FileHandle,
): Promise<(index: number) => string> {
  let offsets = new Uint32Array(1024);
  let count = 0;
  const unwritten: string[] = [];
  const visitor = visitTexts('si', (text) => {
    if (count + 1 === offsets.length) {
      const full = offsets;
      offsets = new Uint32Array(full.length * 2);
      offsets.set(full);
    }
    const wellFormed = Buffer.from(text).toString();
    offsets[count + 1] = (offsets[count] ?? 0) + Buffer.byteLength(wellFormed);
    count += 1;
    unwritten.push(wellFormed);
  });
  const steps = parts.walk('xl/sharedStrings.xml', visitor);
  while (!(await steps.next()).done) await scratch.appendFile(unwritten.splice(0).join(''));

  return (index) => {
    const [start, end] = [offsets[index], offsets[index + 1]];
    if (start === undefined || end === undefined || index >= count) throw damagedWorkbook();
    const bytes = Buffer.allocUnsafe(end - start);
    readSync(scratch.fd, bytes, 0, bytes.length, start);
    return bytes.toString();
  };
}
