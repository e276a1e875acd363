import { ListMultipartUploadsCommand } from '@aws-sdk/client-s3';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { createServer, request as forward } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { useMarket } from '../../../test/market';
import { makePicture } from '../../../test/pictures';
import { startS3Server } from '../../../test/s3-server';
import { expectToStoreCopyAndRemove } from '../../../test/storage-contract';
import { createS3Client } from './s3-client';
import { createS3Storage, PART_BYTES } from './s3-storage';
import { readStored } from './storage';

const folder = mkdtempSync(join(tmpdir(), 'markethall-storage-'));
const s3 = {};
let server, storage;

const listKeys = () => Readable.from(storage.keys()).toArray();
const forEachKey = (keys, work) => Readable.from(keys).forEach(work, { concurrency: 8 });

beforeAll(async () => {
  server = await startS3Server(join(folder, 's3'));
  storage = createS3Storage(Object.assign(s3, server.settings));
});
afterEach(async () => {
  if (storage) await forEachKey(await listKeys(), storage.remove);
});
afterAll(async () => {
  await server?.stop();
  await rm(folder, { recursive: true });
});

test('files are stored, copied and removed in S3', () =>
  expectToStoreCopyAndRemove(storage, folder));

test('a wrong bucket or key is an error, not a missing file', async () => {
  await expect(
    createS3Storage({ ...s3, bucketUrl: `${s3.bucketUrl}-not` }).open('a'),
  ).rejects.toThrow('NoSuchBucket');
  await expect(
    createS3Storage({ ...s3, accessKeyId: 'other' }).put('a', Buffer.from('a')),
  ).rejects.toThrow('403');
});

test('a wrong secret is refused', async () => {
  await storage.put('private', Buffer.from('a'));
  const wrong = createS3Storage({ ...s3, secretAccessKey: 'wrong' });

  await expect(wrong.open('private')).rejects.toThrow('403 SignatureDoesNotMatch');
  await expect(wrong.put('new', Buffer.from('a'))).rejects.toThrow('403 SignatureDoesNotMatch');
  await expect(wrong.remove('private')).rejects.toThrow('403 SignatureDoesNotMatch');
  expect(await listKeys()).toEqual(['private']);
});

test('a key that needs escaping is signed correctly', async () => {
  await storage.put('año 1/a+b', Buffer.from('a'));
  expect(await listKeys()).toEqual(['año 1/a+b']);
  expect(String(await readStored(storage, 'año 1/a+b'))).toBe('a');
});

test('every key is listed when there is more than one page', async () => {
  const keys = Array.from({ length: 1010 }, (_, index) => `folder${index % 3}/file${index}`);
  await forEachKey(keys, (key) => storage.put(key, Buffer.alloc(0)));
  expect((await listKeys()).sort()).toEqual(keys.sort());
});

test('a local file that is missing stores nothing', async () => {
  await expect(storage.put('a', { path: join(folder, 'missing') })).rejects.toThrow('ENOENT');
  expect(await listKeys()).toEqual([]);
});

describe('through an unreliable network', () => {
  const path = join(folder, 'three-parts');
  const content = randomBytes(2 * PART_BYTES + 1000);
  const FAULTS = {
    'a 503': (request, response) => request.resume().on('end', () => response.writeHead(503).end()),
    'a dropped connection': (request) => request.once('data', () => request.socket.destroy()),
  };
  let proxy;

  beforeAll(() => writeFile(path, content));
  afterEach(() => proxy.close().closeAllConnections());

  /** `faultFor` is given each step and its attempt number, and may return one of `FAULTS`. */
  async function connectThroughProxy(faultFor = () => undefined) {
    const steps = [];
    proxy = createServer((request, response) => {
      const { method, url, headers } = request;
      const part = /partNumber=(\d+)/.exec(url)?.[1];
      const step = part ? `part ${part}` : method;
      steps.push(step);
      const fault = faultFor(step, steps.filter((each) => each === step).length);
      if (fault) return fault(request, response);

      const target = { host: '127.0.0.1', port: server.port, path: url, method, headers };
      const upstream = forward(target, (reply) =>
        reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
      );
      request.pipe(upstream).on('error', () => response.destroy());
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    const bucketUrl = `http://127.0.0.1:${proxy.address().port}/${s3.bucket}`;
    return { steps, proxied: createS3Storage({ ...s3, bucketUrl }) };
  }

  async function unfinishedUploads() {
    const command = new ListMultipartUploadsCommand({ Bucket: s3.bucket });
    return (await createS3Client(s3).send(command)).Uploads ?? [];
  }

  test('a large file is uploaded in parts', async () => {
    const { steps, proxied } = await connectThroughProxy();
    await proxied.put('large', { path });

    expect(steps.sort()).toEqual(['POST', 'POST', 'part 1', 'part 2', 'part 3']);
    expect(content.equals(await readStored(storage, 'large'))).toBe(true);
    await storage.copy('large', 'copy');
    expect(content.equals(await readStored(storage, 'copy'))).toBe(true);
  });

  test.each(Object.entries(FAULTS))(
    'only the part that met %s is sent again',
    async (_what, fault) => {
      const { steps, proxied } = await connectThroughProxy(
        (step, attempt) => step === 'part 2' && attempt === 1 && fault,
      );
      await proxied.put('large', { path });

      expect(steps.sort()).toEqual(['POST', 'POST', 'part 1', 'part 2', 'part 2', 'part 3']);
      expect(content.equals(await readStored(storage, 'large'))).toBe(true);
    },
  );

  test.each(Object.entries(FAULTS))('a small file is sent again after %s', async (_what, fault) => {
    const { steps, proxied } = await connectThroughProxy((_step, attempt) => attempt < 3 && fault);
    await writeFile(join(folder, 'small'), 'Page one');
    await proxied.put('small', { path: join(folder, 'small') });

    expect(steps).toEqual(['PUT', 'PUT', 'PUT']);
    expect(String(await readStored(storage, 'small'))).toBe('Page one');
  });

  test('an upload that keeps failing is aborted, and leaves nothing behind', async () => {
    let midway;
    const { steps, proxied } = await connectThroughProxy((step) => {
      if (step !== 'part 3') return undefined;
      return async (request, response) => {
        midway = await unfinishedUploads();
        FAULTS['a 503'](request, response);
      };
    });
    await expect(proxied.put('large', { path })).rejects.toThrow('503');

    expect(midway).toMatchObject([{ Key: 'large' }]);
    expect(steps.filter((step) => step === 'part 3')).toHaveLength(3);
    expect(await unfinishedUploads()).toEqual([]);
    expect(await listKeys()).toEqual([]);
  });
});

describe('a marketplace with a bucket', () => {
  const market = useMarket({ s3 });

  test('keeps pictures, goods and imports there', async () => {
    const shop = await market.shop();
    await shop.import('Name,Price\nZine,4');
    const [{ id, variants }] = await shop.products();
    const path = `${shop.path}/products/${id}`;
    await shop.seller.upload(`${path}/files`, Buffer.from('Page one'));
    const { images } = (await shop.seller.upload(`${path}/images`, await makePicture())).body;
    await market.guest().agent.get(images[0].url).expect(200).expect('content-type', 'image/webp');

    const { buyer, orderId, token } = await market.buy([
      { variantId: variants[0].id, quantity: 1 },
    ]);
    const [{ link }] = (await buyer.get(`/orders/${orderId}/downloads`, token)).data;
    expect(await (await fetch(link.url)).text()).toBe('Page one');
    expect(existsSync(join(market.settings.dataDir, 'files'))).toBe(false);
  });
});
