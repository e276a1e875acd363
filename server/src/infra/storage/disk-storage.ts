import { existsSync } from 'node:fs';
import { copyFile, mkdir, open, opendir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import type { Storage } from './storage';

export function createDiskStorage(folder: string): Storage {
  const put: Storage['put'] = async (key, content) => {
    const path = join(folder, key);
    const tempPath = `${path}.part`;
    await mkdir(dirname(path), { recursive: true });
    // Written under a temporary name first, so that a reader never sees a partial file.
    try {
      await ('path' in content ? copyFile(content.path, tempPath) : writeFile(tempPath, content));
      await rename(tempPath, path);
    } catch (error) {
      // Nothing else would remove the part that fitted, and it would keep the disk full.
      await rm(tempPath, { force: true });
      throw error;
    }
  };

  async function* keysUnder(prefix: string): AsyncIterable<string> {
    for await (const entry of await opendir(join(folder, prefix))) {
      const key = posix.join(prefix, entry.name);
      if (entry.isDirectory()) yield* keysUnder(key);
      else if (!key.endsWith('.part')) yield key;
    }
  }

  return {
    put,
    async *keys() {
      if (existsSync(folder)) yield* keysUnder('');
    },
    async open(key) {
      try {
        return (await open(join(folder, key))).createReadStream();
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
        throw error;
      }
    },
    copy: (from, to) => put(to, { path: join(folder, from) }),
    remove: (key) => rm(join(folder, key), { force: true }),
  };
}
