import { expect } from '@jest/globals';
import { randomBytes } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { readStored } from '../src/infra/storage/storage';

/** What every kind of storage must do. It must be empty to begin with. */
export async function expectToStoreCopyAndRemove(storage, folder) {
  const [path, large] = [join(folder, 'upload'), randomBytes(3_000_000)];
  await writeFile(path, large);
  await storage.put('goods/large', { path });
  await storage.put('goods/empty', Buffer.alloc(0));
  await storage.copy('goods/large', 'goods/copy');
  for (const key of ['goods/large', 'goods/never']) await storage.remove(key);

  expect(large.equals(await readStored(storage, 'goods/copy'))).toBe(true);
  expect(await readStored(storage, 'goods/empty')).toHaveLength(0);
  expect(await storage.open('goods/large')).toBeNull();
  const keys = await Readable.from(storage.keys()).toArray();
  expect(keys.sort()).toEqual(['goods/copy', 'goods/empty']);
}
