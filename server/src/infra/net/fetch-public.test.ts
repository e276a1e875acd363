import { expect, test } from '@jest/globals';
import { createSocket } from 'node:dgram';
import { Resolver } from 'node:dns/promises';
import { once } from 'node:events';
import { usePictureHost } from '../../../test/picture-host';
import { fetchPublic } from './fetch-public';
import { PUBLIC_NETWORK, resolveWith } from './network';

const host = usePictureHost();
const get = (url, timeoutMs = 20_000) =>
  fetchPublic(host.network, url, { maxBytes: 1024 * 1024, timeoutMs });
const redirectTo = (url) => `${host.url}/redirect?to=${encodeURIComponent(url)}`;

// These are only judged. Nothing connects to them.
test('only public addresses are reachable', () => {
  const special =
    '127.0.0.1 0.0.0.0 10.1.2.3 172.31.0.1 192.168.0.1 169.254.1.1 100.64.0.1 224.0.0.1 255.255.255.255';
  const special6 =
    ':: ::1 ::7f00:1 ::ffff:10.0.0.1 64:ff9b::a00:1 2002:a00:1:: fc00::1 fe80::1 fec0::1 ff02::1';
  expect(`${special} ${special6}`.split(' ').filter(PUBLIC_NETWORK.isReachable)).toEqual([]);
  expect(['172.32.0.1', '2a00::1'].map(PUBLIC_NETWORK.isReachable)).toEqual([true, true]);
});

test('a redirect between public addresses is followed', async () => {
  expect(String(await get(redirectTo('/page')))).toBe('<html>');
});

test.each([
  'inside.test',
  'both.test',
  '127.0.0.2',
  '2130706434',
  '0x7f.0.0.2',
  '[::ffff:127.0.0.2]',
])('the private host is not reached as %s, directly or by a redirect', async (name) => {
  const url = `http://${name}:${host.privatePort}/`;
  await expect(get(url)).rejects.toThrow('isn’t publicly accessible');
  await expect(get(redirectTo(url))).rejects.toThrow('isn’t publicly accessible');
  expect(host.privateVisits).toBe(0);
});

test.each([
  ['/missing', 'status 404'],
  ['/large', 'larger than 1 MB'],
  ['/redirect', 'more than 5 times'],
  ['/redirect?to=ftp://pictures.test/', 'http or https'],
  ['/redirect?to=http://unknown.test/', 'couldn’t connect'],
])('%s fails with the reason', async (path, reason) => {
  await expect(get(host.url + path)).rejects.toThrow(reason);
});

test('an answer that never ends is given up', async () => {
  await expect(get(`${host.url}/stall`, 200)).rejects.toThrow('timed out after 0.2 seconds');
});

/** A name server's answer to a query: 127.0.0.1, and no IPv6 address. */
function answerTo(query) {
  const end = query.indexOf(0, 12) + 5;
  const isForIpv4 = query.readUInt16BE(end - 4) === 1;
  const header = Buffer.from(`81800001000${Number(isForIpv4)}00000000`, 'hex');
  const record = Buffer.from(isForIpv4 ? 'c00c000100010000000000047f000001' : '', 'hex');
  return Buffer.concat([query.subarray(0, 2), header, query.subarray(12, end), record]);
}

test('names that get no answer hold up no other', async () => {
  const nameServer = createSocket('udp4').bind(0, '127.0.0.1');
  await once(nameServer, 'listening');
  nameServer.on('message', (query, { port, address }) => {
    if (!query.includes('silent')) nameServer.send(answerTo(query), port, address);
  });
  const resolver = new Resolver();
  resolver.setServers([`127.0.0.1:${nameServer.address().port}`]);
  const resolve = resolveWith(resolver);

  const silent = Array.from({ length: 16 }, () => resolve('silent.test'));
  expect(await Promise.race([...silent, resolve('quick.test')])).toEqual(['127.0.0.1']);
  resolver.cancel();
  nameServer.close();
  expect((await Promise.all(silent)).flat()).toEqual([]);
});
