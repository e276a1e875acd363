import type { IncomingMessage } from 'node:http';
import { say } from '../words';
import { AddressRefused, type Network, requestWithin } from './network';

const MAX_REDIRECTS = 5;

/** Its message is safe to show to the user who supplied the URL. */
export class FetchError extends Error {
  override name = 'FetchError';
}

interface Limits {
  maxBytes: number;
  timeoutMs: number;
}

/** Fetches a URL that a user supplied, without letting it reach our private network (SSRF). */
export async function fetchPublic(network: Network, url: string, limits: Limits): Promise<Buffer> {
  const signal = AbortSignal.timeout(limits.timeoutMs);
  try {
    let target = new URL(url);
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects += 1) {
      const response = await get(network, target, signal);
      const { statusCode = 0, headers } = response;
      if (statusCode === 200) return await readUpTo(response, limits.maxBytes);

      response.destroy();
      if (statusCode < 300 || statusCode > 399 || !headers.location) {
        throw new FetchError(say('http.fetching.status', { statusCode }));
      }
      target = new URL(headers.location, target);
    }
    throw new FetchError(say('http.fetching.redirects', { max: MAX_REDIRECTS }));
  } catch (error) {
    if (error instanceof FetchError) throw error;
    if (error instanceof AddressRefused) throw new FetchError(say('http.fetching.notPublic'));
    throw new FetchError(
      signal.aborted
        ? say('http.fetching.tooSlow', { seconds: limits.timeoutMs / 1000 })
        : say('http.fetching.unreachable'),
    );
  }
}

function get(network: Network, url: URL, signal: AbortSignal): Promise<IncomingMessage> {
  if (!['http:', 'https:'].includes(url.protocol)) {
    throw new FetchError(say('http.fetching.notHttp'));
  }
  const headers = { 'user-agent': 'Markethall', accept: '*/*' };
  return requestWithin(network, url, { signal, headers });
}

async function readUpTo(response: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes)
      throw new FetchError(say('http.fetching.tooLarge', { megabytes: maxBytes / 1024 / 1024 }));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
