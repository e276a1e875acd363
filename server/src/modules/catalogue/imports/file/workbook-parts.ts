import { Parser } from 'htmlparser2';
import { promisify } from 'node:util';
import yauzl from 'yauzl';
import { say } from '../../../../infra/words';
import { FileFault } from '../faults';
import { MAX_ROW_BYTES } from './sheet';

const MAX_UNPACKED_BYTES = 250 * 1024 * 1024;
const MAX_PARTS = 10_000;
const MAX_DEPTH = 50;

/** Element names have their namespace prefix removed. */
export interface XmlVisitor {
  open?: (name: string, attributes: Partial<Record<string, string>>) => void;
  /** `text` is the element's own text content. */
  close?: (name: string, text: string) => void;
}

/** The XML files inside a workbook's ZIP archive. */
export interface WorkbookParts {
  has: (name: string) => boolean;
  /** Yields after each chunk, so that a caller can pass on what it has collected. */
  walk: (name: string, visitor: XmlVisitor) => AsyncGenerator<void>;
  read: (name: string, visitor: XmlVisitor) => Promise<void>;
  close: () => void;
}

export function damagedWorkbook(): FileFault {
  return new FileFault(say('imports.file.damagedWorkbook'));
}

export async function openParts(path: string): Promise<WorkbookParts> {
  const zip = await promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(path, {
    lazyEntries: true,
    autoClose: false,
  }).catch(() => Promise.reject(damagedWorkbook()));
  const entries = await listEntries(zip).catch((error: unknown) => {
    zip.close();
    throw error;
  });

  async function* walk(name: string, visitor: XmlVisitor): AsyncGenerator<void> {
    const entry = entries.get(name.toLowerCase());
    if (!entry) return;
    const feed = createXmlReader(visitor);
    try {
      const stream = await promisify(zip.openReadStream.bind(zip))(entry);
      for await (const chunk of stream.setEncoding('utf8') as AsyncIterable<string>) {
        feed(chunk);
        yield;
      }
    } catch (error) {
      throw error instanceof FileFault ? error : damagedWorkbook();
    }
  }

  return {
    has: (name) => entries.has(name.toLowerCase()),
    walk,
    async read(name, visitor) {
      const steps = walk(name, visitor);
      while (!(await steps.next()).done);
    },
    close: () => zip.close(),
  };
}

/** The declared sizes are safe to rely on, because unzipping fails if one is false. */
function listEntries(zip: yauzl.ZipFile): Promise<Map<string, yauzl.Entry>> {
  const entries = new Map<string, yauzl.Entry>();
  let unpackedBytes = 0;
  return new Promise((resolve, reject) => {
    if (zip.entryCount > MAX_PARTS) return reject(damagedWorkbook());
    zip.on('entry', (entry: yauzl.Entry) => {
      entries.set(entry.fileName.toLowerCase(), entry);
      unpackedBytes += entry.uncompressedSize;
      if (unpackedBytes <= MAX_UNPACKED_BYTES) return zip.readEntry();
      const limit = `${MAX_UNPACKED_BYTES / 1024 / 1024} MB`;
      reject(new FileFault(say('imports.file.workbookTooLarge', { limit })));
    });
    zip.on('end', () => resolve(entries)).on('error', () => reject(damagedWorkbook()));
    zip.readEntry();
  });
}

function createXmlReader({ open, close }: XmlVisitor): (chunk: string) => void {
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  let depth = 0;
  let bytesSinceTag = 0;
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        if ((depth += 1) > MAX_DEPTH) throw damagedWorkbook();
        text = '';
        bytesSinceTag = 0;
        open?.(local(name), attributes);
      },
      ontext: (part) => (text += part),
      onclosetag(name) {
        depth -= 1;
        close?.(local(name), text);
        text = '';
      },
    },
    { xmlMode: true },
  );
  return (chunk) => {
    if ((bytesSinceTag += chunk.length) > MAX_ROW_BYTES) throw damagedWorkbook();
    parser.write(chunk);
  };
}
