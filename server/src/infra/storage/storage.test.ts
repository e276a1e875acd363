import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { useMarket } from '../../../test/market';
import { makePicture } from '../../../test/pictures';
import { createDiskStorage } from './disk-storage';
import { createS3Storage } from './s3-storage';
import { readStored } from './storage';

const folder = mkdtempSync(join(tmpdir(), 'markethall-storage-'));
const s3 = {
  bucket: 'goods',
  region: 'us-east-1',
  accessKeyId: 'S3RVER',
  secretAccessKey: 'S3RVER',
};
let server;

beforeAll(async () => {
  const script = fileURLToPath(new URL('../../../test/s3-server.mjs', import.meta.url));
  server = spawn(process.execPath, [script, join(folder, 's3'), s3.bucket], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const [port] = await once(server.stdout, 'data');
  s3.bucketUrl = `http://127.0.0.1:${Number(port)}/${s3.bucket}`;
});
afterAll(async () => {
  server.stdin.end();
  await once(server, 'exit');
  await rm(folder, { recursive: true });
});

test.each([
  ['on disk', () => createDiskStorage(join(folder, 'disk'))],
  ['in S3', () => createS3Storage(s3)],
])('files are stored, copied and removed %s', async (_where, create) => {
  const storage = create();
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
});

test('a wrong bucket or key is a fault, not a missing file', async () => {
  await expect(
    createS3Storage({ ...s3, bucketUrl: `${s3.bucketUrl}-not` }).open('a'),
  ).rejects.toThrow('NoSuchBucket');
  await expect(
    createS3Storage({ ...s3, accessKeyId: 'other' }).put('a', Buffer.from('a')),
  ).rejects.toThrow('403');
});

describe('a marketplace with a bucket', () => {
  const market = useMarket({ s3 });

  test('keeps pictures, goods and imports there', async () => {
    const shop = await market.shop();
    await shop.import('Name,Price\nZine,4');
    const [{ id, variants }] = await shop.products();
    const path = `${shop.path}/products/${id}`;
    await shop.keeper.upload(`${path}/files`, Buffer.from('Page one'));
    const { images } = (await shop.keeper.upload(`${path}/images`, await makePicture())).body;
    await market.guest().agent.get(images[0].url).expect(200).expect('content-type', 'image/webp');

    const { buyer, orderId, token } = await market.buy([
      { variantId: variants[0].id, quantity: 1 },
    ]);
    const [{ link }] = (await buyer.get(`/orders/${orderId}/downloads`, token)).data;
    expect(await (await fetch(link.url)).text()).toBe('Page one');
    expect(existsSync(join(market.settings.dataDir, 'files'))).toBe(false);
  });
});
