import { afterAll, beforeAll } from '@jest/globals';
import { once } from 'node:events';
import { createServer } from 'node:net';

const COMMAND = 'zINSTREAM\0';

/** The file that a whole INSTREAM command holds, or null while more is to come. */
function readInstream(bytes: Buffer) {
  const chunks = [];
  for (let at = COMMAND.length; at + 4 <= bytes.length;) {
    const length = bytes.readUInt32BE(at);
    if (length === 0) return Buffer.concat(chunks);
    chunks.push(bytes.subarray(at + 4, (at += 4 + length)));
  }
  return null;
}

/** A stand-in for ClamAV's daemon. It sends `reply` for every file, or hangs up if that is null. */
export function useClamAv() {
  const daemon = { url: '', reply: 'stream: OK', scanned: [] };
  const server = createServer((socket) => {
    let received = Buffer.alloc(0);
    socket.on('data', (chunk) => {
      received = Buffer.concat([received, chunk]);
      const file = received.indexOf(COMMAND) === 0 && readInstream(received);
      if (!file) return;
      daemon.scanned.push(file);
      socket.end(daemon.reply === null ? '' : `${daemon.reply}\0`);
    });
  });
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    daemon.url = `tcp://127.0.0.1:${server.address().port}`;
  });
  afterAll(() => server.close());
  return daemon;
}
