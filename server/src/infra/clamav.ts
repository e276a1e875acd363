import { connect } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { Outage } from './outage';

/** ClamAV sends nothing while it scans, and a large archive can take this long. */
const IDLE_TIMEOUT_MS = 100_000;

type Content = Iterable<Buffer> | AsyncIterable<Buffer>;

export type Verdict = 'clean' | 'infected' | 'too-large';

/** Streams a file to the ClamAV daemon. Throws an `Outage` if there is no verdict. */
export async function scanForViruses(clamAvUrl: string, content: Content): Promise<Verdict> {
  const reply = await sendToDaemon(new URL(clamAvUrl), content);
  if (reply === 'stream: OK') return 'clean';
  if (/size limit exceeded|Limits\.Exceeded/.test(reply)) return 'too-large';
  if (reply.endsWith(' FOUND')) return 'infected';
  throw new Outage(`The ClamAV scan failed: ${reply || 'connection closed'}.`);
}

/** Returns the daemon's reply, or the reason why there was none. */
function sendToDaemon({ hostname, port }: URL, content: Content): Promise<string> {
  return new Promise((resolve) => {
    const socket = connect({ host: hostname, port: Number(port), timeout: IDLE_TIMEOUT_MS });
    let [reply, failure] = ['', ''];
    socket.on('data', (chunk) => (reply += chunk.toString()));
    socket.on('timeout', () => socket.destroy(new Error('timed out')));
    socket.on('error', (error: NodeJS.ErrnoException) => (failure = error.code ?? error.message));
    socket.on('close', () => resolve(reply.replace('\0', '') || failure));
    // ClamAV closes the connection if a file is too large, so a failed write may still have a
    // reply.
    pipeline(toInstream(content), socket, { end: false }).catch(() => socket.destroy());
  });
}

/**
 * The INSTREAM protocol: each chunk is prefixed with its length, and a zero length ends the file.
 */
async function* toInstream(content: Content): AsyncIterable<Buffer> {
  yield Buffer.from('zINSTREAM\0');
  for await (const chunk of content) {
    if (chunk.length > 0) yield Buffer.concat([lengthOf(chunk.length), chunk]);
  }
  yield lengthOf(0);
}

function lengthOf(bytes: number): Buffer {
  const prefix = Buffer.alloc(4);
  prefix.writeUInt32BE(bytes);
  return prefix;
}
