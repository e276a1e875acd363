import { copyFile, mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Storage } from './storage';

export function createDiskStorage(folder: string): Storage {
  const put: Storage['put'] = async (key, content) => {
    const path = join(folder, key);
    const aside = `${path}.part`;
    await mkdir(dirname(path), { recursive: true });
    // Written aside first, so that no reader ever gets half a file.
    await ('path' in content ? copyFile(content.path, aside) : writeFile(aside, content));
    await rename(aside, path);
  };

  return {
    put,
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
