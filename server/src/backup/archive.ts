// A backup is a zip file, written and read one entry at a time.
import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { type PassThrough, Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import yazl from 'yazl';
import { StartupError } from '../infra/startup-error';

export type AddEntry = (name: string, content: Readable, compress?: boolean) => Promise<void>;

export interface Archive {
  names: string[];
  /** The stream fails at its end if the entry's checksum is wrong. */
  read: (name: string) => Readable;
  close: () => void;
}

/** Writes the file atomically, readable only by its owner. */
export async function writeArchive<Result>(
  path: string,
  fill: (add: AddEntry) => Promise<Result>,
): Promise<Result> {
  const tempPath = `${path}.part`;
  const zip = new yazl.ZipFile();
  const output = zip.outputStream as PassThrough;
  const written = pipeline(output, createWriteStream(tempPath, { mode: 0o600, flush: true }));
  const filled = fill(async (name, content, compress = true) => {
    zip.addReadStream(content, name, { compress });
    await finished(content);
  });
  try {
    const [result] = await Promise.all([filled.finally(() => zip.end()), written]);
    await rename(tempPath, path);
    return result;
  } catch (error) {
    output.destroy();
    await Promise.allSettled([written]);
    await rm(tempPath, { force: true });
    throw error;
  }
}

export async function openArchive(path: string): Promise<Archive> {
  const damaged = (cause: unknown): StartupError =>
    new StartupError(`${path} cannot be read as a backup: ${(cause as Error).message}`);
  const entries = new Map<string, yauzl.Entry>();
  let zip: yauzl.ZipFile;
  try {
    zip = await promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(path, {
      autoClose: false,
    });
    zip.on('entry', (entry: yauzl.Entry) => entries.set(entry.fileName, entry));
    await new Promise((resolve, reject) => zip.on('end', resolve).on('error', reject));
  } catch (error) {
    throw damaged(error);
  }

  async function* chunksOf(name: string): AsyncIterable<Buffer> {
    try {
      const entry = entries.get(name);
      if (!entry) throw new Error(`${name} is missing.`);
      const open = promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip));
      let checksum = 0;
      for await (const chunk of (await open(entry)) as AsyncIterable<Buffer>) {
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
      if (checksum !== entry.crc32) throw new Error(`${name} is damaged.`);
    } catch (error) {
      throw damaged(error);
    }
  }
  return {
    names: [...entries.keys()],
    read: (name) => Readable.from(chunksOf(name), { objectMode: false }),
    close: () => zip.close(),
  };
}
