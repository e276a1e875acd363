// The requests that are sent, and how responses are read. The long tests use a real S3 server.
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { openStorage } from './open-storage';
import { readStored } from './storage';

const environment = { ...process.env };
let server, origin, requests, respond;

beforeEach(async () => {
  requests = [];
  respond = (response) => response.end();
  server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    requests.push({ method, url: new URL(url, origin), headers, body: await buffer(request) });
    respond(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
});
afterEach(() => {
  process.env = { ...environment };
  server.close().closeAllConnections();
});

function openBucket(region = 'eu-west-1') {
  const credentials = { accessKeyId: 'key', secretAccessKey: 'secret' };
  return openStorage({
    s3: { bucketUrl: `${origin}/my.goods`, bucket: 'my.goods', region, ...credentials },
  });
}

function respondWith(status, body) {
  respond = (response) => response.writeHead(status).end(body);
}

test.each(['eu-west-1', 'auto', 'my_region'])(
  'a file is sent to the bucket by path, unencoded, and signed for the region %s',
  async (region) => {
    const content = Buffer.alloc(3_000_000, 'a');
    await openBucket(region).put('goods/file_1', content);

    expect(requests).toHaveLength(1);
    const [{ method, url, headers, body }] = requests;
    expect([method, url.pathname]).toEqual(['PUT', '/my.goods/goods/file_1']);
    expect(body.equals(content)).toBe(true);
    expect(headers.authorization).toMatch(new RegExp(`Credential=key/\\d{8}/${region}/s3/`));
    // Many S3-compatible stores do not support these.
    const unsupported = /checksum|trailer|encoding|expect/;
    expect(Object.keys(headers).filter((name) => unsupported.test(name))).toEqual([]);
  },
);

test("the machine's own AWS configuration is ignored", async () => {
  Object.assign(process.env, {
    AWS_ACCESS_KEY_ID: 'other',
    AWS_SECRET_ACCESS_KEY: 'other',
    AWS_SESSION_TOKEN: 'other',
    AWS_REGION: 'other',
    AWS_ENDPOINT_URL: `${origin}/other`,
    // The SDK throws if it reads any of these.
    AWS_DEFAULTS_MODE: 'invalid',
    AWS_MAX_ATTEMPTS: 'invalid',
    AWS_REQUEST_CHECKSUM_CALCULATION: 'invalid',
    AWS_USE_FIPS_ENDPOINT: 'invalid',
  });
  await openBucket().remove('a');

  const [{ url, headers }] = requests;
  expect(url.pathname).toBe('/my.goods/a');
  expect(headers.authorization).toMatch(/Credential=key\/\d{8}\/eu-west-1\//);
  expect(headers).not.toHaveProperty('x-amz-security-token');
});

test('keys are listed page by page, without folders', async () => {
  const pages = [
    '<IsTruncated>true</IsTruncated><Contents><Key>a&amp;b</Key></Contents><Contents><Key>c/</Key></Contents>',
    '<IsTruncated>false</IsTruncated><Contents><Key>c/d</Key></Contents>',
  ];
  respond = (response) => response.end(`<ListBucketResult>${pages.shift()}</ListBucketResult>`);

  expect(await Readable.from(openBucket().keys()).toArray()).toEqual(['a&b', 'c/d']);
  expect(requests.map(({ url }) => url.searchParams.get('marker'))).toEqual([null, 'c/']);
});

test('a missing key is not an error', async () => {
  respondWith(404, '<Error><Code>NoSuchKey</Code></Error>');
  const storage = openBucket();
  expect(await storage.open('a')).toBeNull();
  await storage.remove('a');
  expect(requests).toHaveLength(2);
});

test.each([
  ['a refusal', 403, '<Error><Code>AccessDenied</Code></Error>', 1],
  ['a 404 that is not from S3', 404, '', 1],
  ['a server error', 500, '<Error><Code>InternalError</Code></Error>', 3],
  ["a proxy's error page", 502, '<html><body><hr>Bad Gateway</body></html>', 3],
])('%s is an outage', async (_what, status, body, attempts) => {
  respondWith(status, body);
  await expect(openBucket().open('a')).rejects.toMatchObject({
    name: 'Outage',
    message: expect.stringContaining(String(status)),
  });
  expect(requests).toHaveLength(attempts);
});

test('a copy that fails after its 200 status is an outage', async () => {
  respondWith(200, '<Error><Code>InternalError</Code></Error>');
  await expect(openBucket().copy('a', 'b')).rejects.toMatchObject({
    name: 'Outage',
    message: expect.stringContaining('InternalError'),
  });
  expect(requests[0].headers['x-amz-copy-source']).toBe('/my.goods/a');
});

test('a connection that keeps dropping is an outage', async () => {
  respond = (response) => response.destroy();
  await expect(openBucket().open('a')).rejects.toMatchObject({
    name: 'Outage',
    message: expect.stringContaining('socket hang up'),
  });
  expect(requests).toHaveLength(3);
});

test('unfinished downloads do not hold up other requests', async () => {
  const storage = openBucket();
  respond = (response) => response.write('The first bytes');
  const downloads = await Promise.all(Array.from({ length: 60 }, () => storage.open('large')));

  respondWith(200, 'Small');
  expect(String(await readStored(storage, 'small'))).toBe('Small');
  for (const download of downloads) download.destroy();
});
