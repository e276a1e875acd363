import { expect, test } from '@jest/globals';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { networkInterfaces } from 'node:os';
import { findFreePort } from '../infra/embedded-postgres/ports';
import { checkPortIsFree, drain, listen, type Endpoint } from './listen';

const hasIpv6 = Object.values(networkInterfaces())
  .flat()
  .some((each) => each?.address === '::1');
const LOOPBACKS = hasIpv6 ? ['127.0.0.1', '::1'] : ['127.0.0.1'];

async function freeEndpoint(): Promise<Endpoint> {
  return { host: 'localhost', port: await findFreePort(), setting: 'PORT' };
}

function urlOf(address: string, { port }: Endpoint): string {
  return `http://${address.includes(':') ? `[${address}]` : address}:${port}`;
}

test.each(LOOPBACKS)('localhost answers on %s, and finishes that as it stops', async (address) => {
  const endpoint = await freeEndpoint();
  const server = createServer();
  const close = await listen(server, endpoint);

  const answer = fetch(urlOf(address, endpoint));
  const [, response] = (await once(server, 'request')) as [unknown, ServerResponse];
  const drained = drain(server, close);
  setTimeout(() => response.end('finished'), 100);

  expect(await (await answer).text()).toBe('finished');
  await drained;
  await expect(checkPortIsFree(endpoint)).resolves.toBeUndefined();
});

test.each(LOOPBACKS)('a port that is busy on %s is refused', async (address) => {
  const endpoint = await freeEndpoint();
  const close = await listen(createServer(), { ...endpoint, host: address });
  await expect(checkPortIsFree(endpoint)).rejects.toThrow(`Port ${endpoint.port} is in use`);
  await close();
  await expect(checkPortIsFree(endpoint)).resolves.toBeUndefined();
});
