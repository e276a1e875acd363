import ipaddr from 'ipaddr.js';
import { lookup } from 'node:dns/promises';
import { get as httpGet, type IncomingMessage } from 'node:http';
import { get as httpsGet } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { say } from '../words';

const MAX_REDIRECTS = 5;

/** How addresses that users name are looked up, and which of them may be reached. */
export interface Network {
  resolve: (hostname: string) => Promise<string[]>;
  isReachable: (address: string) => boolean;
}

export const PUBLIC_NETWORK: Network = {
  resolve: async (hostname) =>
    (await lookup(hostname, { all: true })).map(({ address }) => address),
  // Every special range has a name of its own, those that wrap an IPv4 address too.
  isReachable(address) {
    const parsed = ipaddr.parse(address);
    const isAssigned = parsed.kind() === 'ipv4' || parsed.match(ipaddr.parseCIDR('2000::/3'));
    return isAssigned && parsed.range() === 'unicast';
  },
};

/** Its message is fit to show to whoever named the address. */
export class FetchError extends Error {
  override name = 'FetchError';
}

interface Limits {
  maxBytes: number;
  timeoutMs: number;
}

/** Fetches what a user pointed at, without letting them reach into the network that we run in. */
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
  // Node connects to a bare IP address without asking `lookup`.
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (isIP(host)) requireReachable(network, [host]);

  const options = {
    signal,
    agent: false,
    lookup: checkedLookup(network),
    headers: { 'user-agent': 'Markethall', accept: '*/*' },
  };
  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? httpsGet : httpGet)(url, options, resolve).on('error', reject);
  });
}

/** The connection goes to the very addresses that were checked, so a name cannot change between. */
function checkedLookup(network: Network): LookupFunction {
  return (hostname, { all }, answer) => {
    network
      .resolve(hostname)
      .then((addresses) => {
        requireReachable(network, addresses);
        const found = addresses.map((address) => ({ address, family: isIP(address) }));
        const [first] = found;
        if (!first) throw new Error(`${hostname} has no address.`);
        if (all) answer(null, found);
        else answer(null, first.address, first.family);
      })
      .catch((error: Error) => answer(error, []));
  };
}

function requireReachable(network: Network, addresses: string[]): void {
  if (!addresses.every((address) => network.isReachable(address))) {
    throw new FetchError(say('http.fetching.notPublic'));
  }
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
