import { afterAll, beforeAll } from '@jest/globals';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { blankPicture } from './pictures';

/**
 * Two servers of the test's own, and a stubbed resolver that knows no others. The one at
 * 127.0.0.1 plays a public host. The one at 127.0.0.2 plays a private one, and must stay unvisited.
 */
export function usePictureHost() {
  const addresses = {
    'pictures.test': ['127.0.0.1'],
    'inside.test': ['127.0.0.2'],
    'both.test': ['127.0.0.1', '127.0.0.2'],
  };
  const host = {
    url: '',
    privatePort: 0,
    privateVisits: 0,
    network: {
      resolve: (name) =>
        addresses[name] ? Promise.resolve(addresses[name]) : Promise.reject(new Error('ENOTFOUND')),
      isReachable: (address) => address === '127.0.0.1',
    },
  };

  const inside = createServer((_request, response) => response.end()).on(
    'connection',
    () => (host.privateVisits += 1),
  );
  const outside = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, host.url);
    if (pathname === '/stall') response.write('a');
    else if (pathname === '/redirect')
      response.writeHead(302, { location: searchParams.get('to') ?? '/redirect' }).end();
    else if (pathname === '/page') response.end('<html>');
    else if (pathname === '/large') response.end(Buffer.alloc(2 * 1024 * 1024));
    else if (/^\/\d+\.png$/.test(pathname))
      response.end(
        await blankPicture(parseInt(pathname.slice(1)))
          .png()
          .toBuffer(),
      );
    else response.writeHead(404).end();
  });

  beforeAll(async () => {
    await Promise.all([
      once(outside.listen(0, '127.0.0.1'), 'listening'),
      once(inside.listen(0, '127.0.0.2'), 'listening'),
    ]);
    host.url = `http://pictures.test:${outside.address().port}`;
    host.privatePort = inside.address().port;
  });
  afterAll(() => {
    for (const server of [inside, outside]) server.close().closeAllConnections();
  });
  return host;
}
