import { expect, test } from '@jest/globals';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expectToStoreCopyAndRemove } from '../../../test/storage-contract';
import { inTempFolder } from '../temp-folder';
import { createDiskStorage } from './disk-storage';

test('files are stored, copied and removed on disk', () =>
  inTempFolder((folder) =>
    expectToStoreCopyAndRemove(createDiskStorage(join(folder, 'disk')), folder),
  ));

test('a write that fails part of the way leaves the old file, and nothing else', () =>
  inTempFolder(async (folder) => {
    const storage = createDiskStorage(folder);
    await storage.put('file', Buffer.from('old'));
    function* untilFull() {
      yield 'ne';
      throw new Error('ENOSPC');
    }
    await expect(storage.put('file', untilFull())).rejects.toThrow('ENOSPC');
    expect(await readdir(folder)).toEqual(['file']);
    expect(await readFile(join(folder, 'file'), 'utf8')).toBe('old');
  }));
