import { afterAll, beforeAll, expect, jest, test } from '@jest/globals';
import { once } from 'node:events';
import { request } from 'node:http';
import { createHttpServer } from './create-server';

let endPeriod;
const server = createHttpServer((incoming, response) =>
  incoming.resume().on('end', () => response.end()),
);

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  jest.spyOn(globalThis, 'setInterval').mockImplementation((check) => {
    endPeriod = check;
    return { unref: () => undefined };
  });
});
afterAll(() => {
  jest.restoreAllMocks();
  server.closeAllConnections();
  server.close();
});

/** Sends this many bytes in each five minutes of an hour, and returns how the upload ended. */
async function upload(bytes) {
  const outgoing = request({
    host: '127.0.0.1',
    port: server.address().port,
    method: 'POST',
    agent: false,
  });
  const ended = once(outgoing, 'response').then(
    ([{ statusCode }]) => statusCode,
    () => 'cut',
  );
  outgoing.flushHeaders();
  const [incoming] = await once(server, 'request');
  let received = 0;
  incoming.on('data', ({ length }) => (received += length)).on('error', () => undefined);
  for (let period = 1; period <= 12 && !incoming.socket.destroyed; period += 1) {
    outgoing.write(Buffer.alloc(bytes));
    while (received < period * bytes) await once(incoming, 'data');
    endPeriod();
  }
  outgoing.end();
  return ended;
}

test('a slow upload may take an hour, but one that barely moves is cut', async () => {
  expect([server.requestTimeout, server.headersTimeout]).toEqual([0, 60_000]);
  expect([await upload(1_100_000), await upload(1000)]).toEqual([200, 'cut']);
});
