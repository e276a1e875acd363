import ipaddr from 'ipaddr.js';
import { lookup, Resolver } from 'node:dns/promises';
import { type IncomingMessage, request as httpRequest, type RequestOptions } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';

/** How addresses that users name are looked up, and which of them may be reached. */
export interface Network {
  resolve: (hostname: string) => Promise<string[]>;
  isReachable: (address: string) => boolean;
}

/**
 * Asks the name servers directly. The system's look-up makes two at a time, so a name that is slow
 * to answer would hold up every other, Stripe's too.
 */
export function resolveWith(resolver: Resolver): Network['resolve'] {
  return async (name) => {
    const answers = await Promise.allSettled([resolver.resolve4(name), resolver.resolve6(name)]);
    return answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
  };
}

export const PUBLIC_NETWORK: Network = {
  resolve: resolveWith(new Resolver({ timeout: 2000, tries: 2 })),
  // Every special range has a name of its own, those that wrap an IPv4 address too.
  isReachable(address) {
    const parsed = ipaddr.parse(address);
    const isAssigned = parsed.kind() === 'ipv4' || parsed.match(ipaddr.parseCIDR('2000::/3'));
    return isAssigned && parsed.range() === 'unicast';
  },
};

export const WHOLE_NETWORK: Network = {
  // Only the system's look-up knows localhost and the hosts file.
  resolve: async (name) => (await lookup(name, { all: true })).map(({ address }) => address),
  isReachable: () => true,
};

export class AddressRefused extends Error {
  override name = 'AddressRefused';
}

/** Whether a URL names its host by an IP address that may not be reached. */
export function namesRefusedAddress(network: Network, url: URL): boolean {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  return isIP(host) !== 0 && !network.isReachable(host);
}

/** Makes one request, to a reachable address only. It follows no redirect. */
export function requestWithin(
  network: Network,
  url: URL,
  { body, ...options }: Pick<RequestOptions, 'method' | 'headers' | 'signal'> & { body?: string },
): Promise<IncomingMessage> {
  // Node connects to a bare IP address without asking `lookup`.
  if (namesRefusedAddress(network, url)) return Promise.reject(new AddressRefused());
  const request = url.protocol === 'https:' ? httpsRequest : httpRequest;
  return new Promise((resolve, reject) => {
    request(url, { ...options, agent: false, lookup: checkedLookup(network) }, resolve)
      .on('error', reject)
      .end(body);
  });
}

/** The connection goes to the very addresses that were checked, so a name cannot change between. */
function checkedLookup(network: Network): LookupFunction {
  return (hostname, { all }, answer) => {
    network
      .resolve(hostname)
      .then((addresses) => {
        if (!addresses.every((address) => network.isReachable(address))) throw new AddressRefused();
        const found = addresses.map((address) => ({ address, family: isIP(address) }));
        const [first] = found;
        if (!first) throw new Error(`${hostname} has no address.`);
        if (all) answer(null, found);
        else answer(null, first.address, first.family);
      })
      .catch((error: Error) => answer(error, []));
  };
}
