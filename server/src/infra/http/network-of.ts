import ipaddr from 'ipaddr.js';

/**
 * The rate limit key for an IP address. IPv6 is grouped by /64, since one subscriber has all of it.
 */
export function networkOf(address = ''): string {
  if (!ipaddr.isValid(address)) return 'unknown';
  const parsed = ipaddr.process(address);
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(':') : parsed.toString();
}
