import ipaddr from 'ipaddr.js';

/** Whom a limit counts against. One IPv6 subscriber has a whole /64 to choose from. */
export function networkOf(address = ''): string {
  if (!ipaddr.isValid(address)) return 'unknown';
  const parsed = ipaddr.process(address);
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(':') : parsed.toString();
}
