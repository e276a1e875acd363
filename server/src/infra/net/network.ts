import ipaddr from 'ipaddr.js';
import { lookup, Resolver } from 'node:dns/promises';
import { type IncomingMessage, request as httpRequest, type RequestOptions } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';

/** How host names from users are resolved, and which IP addresses may be contacted. */
export interface Network {
  resolve: (hostname: string) => Promise<string[]>;
  isReachable: (address: string) => boolean;
}

/**
 * Queries DNS directly. Node runs only two system lookups at a time, so one slow name would delay
 * all others, including Stripe's.
 */
export function resolveWith(resolver: Resolver): Network['resolve'] {
  return async (name) => {
    const answers = await Promise.allSettled([resolver.resolve4(name), resolver.resolve6(name)]);
    return answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
  };
}

export const PUBLIC_NETWORK: Network = {
  resolve: resolveWith(new Resolver({ timeout: 2000, tries: 2 })),
  // ipaddr.js reports "unicast" only outside every special range, including those that embed IPv4.
  isReachable(address) {
    const parsed = ipaddr.parse(address);
    const isAssigned = parsed.kind() === 'ipv4' || parsed.match(ipaddr.parseCIDR('2000::/3'));
    return isAssigned && parsed.range() === 'unicast';
  },
};

export const WHOLE_NETWORK: Network = {
  // Only the system resolver knows localhost and the hosts file.
  resolve: async (name) => (await lookup(name, { all: true })).map(({ address }) => address),
  isReachable: () => true,
};

export class AddressRefused extends Error {
  override name = 'AddressRefused';
}

/** Whether a URL's host is an IP address that may not be contacted. */
export function namesRefusedAddress(network: Network, url: URL): boolean {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  return isIP(host) !== 0 && !network.isReachable(host);
}

/** Makes one request, only to an allowed IP address. It does not follow redirects. */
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

/** Connects to the same addresses that were checked, which prevents DNS rebinding. */
function checkedLookup(network: Network): LookupFunction {
  return (hostname, { all }, callback) => {
    network
      .resolve(hostname)
      .then((addresses) => {
        if (!addresses.every((address) => network.isReachable(address))) throw new AddressRefused();
        const found = addresses.map((address) => ({ address, family: isIP(address) }));
        const [first] = found;
        if (!first) throw new Error(`${hostname} has no IP address.`);
        if (all) callback(null, found);
        else callback(null, first.address, first.family);
      })
      .catch((error: Error) => callback(error, []));
  };
}
